package org.labledger.command.kit.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labledger.command.analysis.Checked;
import org.labledger.command.analysis.Lab;
import org.labledger.kernel.input.Refusal;
import org.labledger.kernel.kit.Kit;
import org.labledger.kernel.kit.Mix;
import org.labledger.kernel.verdict.RunStatus;
import org.labledger.kernel.verdict.WellRole;

class KitDraftTest {
    private static Lab labDraftedFrom(String... wells) {
        return new Lab(KitDraft.of(Lab.plate(wells)).kit());
    }

    @Test
    void aStandardCurvePlateWithoutNamesOrAPositiveControlIsQuantified() {
        String[] wells = {
            "5K RNaseP=28",
            "-/ntc RNaseP=-",
            "-/standard RNaseP=36@10",
            "-/standard RNaseP=32@100",
            "-/standard RNaseP=28@1000"
        };

        Checked run = labDraftedFrom(wells).run(wells);

        assertThat(run.status()).isEqualTo(RunStatus.READY);
        assertThat(run.well(1).observations().get(0).calculatedQuantity()).isEqualTo("1000");
        assertThat(KitDraft.of(Lab.plate(wells)).notes()).anyMatch(note -> note.contains("no positive control"));
    }

    @Test
    void controlsAreKnownByNameAndGuardTheNextPlate() {
        Lab lab = labDraftedFrom("PC A=25 IC=27", "NTC A=- IC=27", "S1 A=- IC=27");

        assertThat(lab.run("S2 A=- IC=27", "pc A=25 IC=27", "NTC A=- IC=27").lims(1))
                .isEqualTo("NOT_DETECTED");
        assertThat(lab.run("S3 A=- IC=-", "PC A=25 IC=27", "NTC A=- IC=27").codes(1))
                .isEqualTo("ICQUAL_RPT");
        assertThat(lab.run("S4 A=- IC=27", "PC A=- IC=27", "NTC A=- IC=27").codes(1))
                .isEqualTo("INHERITED_CONTROL_FAILURE");
        assertThat(lab.run("S5 A=- IC=27", "NTC A=- IC=27").codes(1)).isEqualTo("CONTROL_MISSING");
    }

    @Test
    void aControlThatOnlyALaterPlateHasIsStillJudged() {
        assertThat(labDraftedFrom("S1 A=25").run("S2 A=25", "-/ntc A=30").lims(1))
                .isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "PC*, PC-other",
        "NTC?, NTCs",
        "Sample1/ntc, Sample1",
        "POS-20931, POS-20931",
        "Poster, Poster",
        "NEG/standard, NEG"
    })
    void aDraftTurnsNoLaterPatientIntoAControl(String drafted, String later) {
        Lab lab = labDraftedFrom(drafted + " A=25", "S A=25");

        assertThat(lab.run(later + " A=25").well(1).role()).isEqualTo(WellRole.PATIENT);
    }

    @Test
    void eachSetOfTargetsIsAMixAndPartialControlsJoinTheirs() {
        Kit kit = KitDraft.of(Lab.plate("S A=25", "S B=25", "S C=25 D=25 ROX=-!", "-/positive C=25", "-/unused E=-"))
                .kit();

        assertThat(kit.mixes()).extracting(Mix::name).containsExactly("A", "B", "C + D");
    }

    @Test
    void aBlockedInternalControlUnderItsOwnNameStaysInTheMix() {
        String[] wells = {"S X=- Exo=27/internal_control", "-/ntc X=- Off=-/blocked_control"};

        Checked run = labDraftedFrom(wells).run(wells);

        assertThat(run.well(2).mix()).isEqualTo("X");
        assertThat(run.lims(1)).isEqualTo("NOT_DETECTED");
    }

    @Test
    void positiveControlsMayShareTheTargetsButAFailedOneIsNotExcused() {
        String[] shared = {"PC1 A=25 B=-", "PC2 A=- B=25"};
        String[] failed = {"PC1 A=25 B=-"};

        assertThat(labDraftedFrom(shared).run(shared).status()).isEqualTo(RunStatus.READY);
        assertThat(labDraftedFrom(failed).run(failed).codes(1)).isEqualTo("FAILED_POS_WELL");
    }

    @Test
    void aFileWithNoWellInUseIsRefused() {
        assertThatThrownBy(() -> KitDraft.of(Lab.plate("S A=25!"))).isInstanceOf(Refusal.class);
    }
}
