# Synthetic example: a qualitative three-target kit. The limits are made up.
instruments: [QS5-01]
accession_pattern: "ACC-[0-9]+"
mixes:
  - name: Respiratory
    rules: [BPEC, BNC, BCC, MIN_CONTROLS, WG12S, WG13S, WG22S, WG7T, WT, INH, AMB]
    targets:
      - {name: FluA, ct_cutoff: 38}
      - {name: FluB, ct_cutoff: 38}
      - {name: IC, internal_control: true, ct_inhibition_delta: 3}
    controls:
      - name: PC
        role: positive_control
        samples: ["PC*"]
        limits:
          - {target: FluA, ct_min: 20, ct_max: 30, mean: 25.0, sd: 0.5}
          - {target: FluB, ct_min: 22, ct_max: 32, mean: 27.0, sd: 0.5}
      - {name: NTC, role: negative_control, samples: [NTC]}
