package org.labledger.command.analysis.plate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.labledger.kernel.kit.Kit;
import org.labledger.kernel.kit.Mix;
import org.labledger.kernel.run.PcrRun;
import org.labledger.kernel.run.Well;

/** A run whose wells have been given their mixes and roles. It lives for one analysis. */
public final class Plate {
    private final PcrRun run;
    private final List<PlacedWell> wells;
    private final List<PlacedWell> strayControls;
    private final Map<String, MixRun> mixes = new LinkedHashMap<>();

    public Plate(PcrRun run, Kit kit) {
        this.run = run;
        MixFinder mixFinder = new MixFinder(kit);
        RoleFinder roleFinder = new RoleFinder(kit);
        Map<String, List<PlacedWell>> wellsByMix = new HashMap<>();
        List<PlacedWell> placed = new ArrayList<>();
        for (Well well : run.wells()) {
            MixFit fit = mixFinder.find(well);
            PlacedWell one = new PlacedWell(well, fit, roleFinder.find(well, fit));
            placed.add(one);
            Mix mix = one.mix();
            if (mix != null && !one.ignored()) {
                wellsByMix
                        .computeIfAbsent(mix.name(), name -> new ArrayList<>())
                        .add(one);
            }
        }
        wells = List.copyOf(placed);
        strayControls = placed.stream()
                .filter(well -> well.mix() == null && Roles.has(well, Roles.CONTROLS))
                .toList();
        // With no well in use the kit's mixes are all that a finding can be put on.
        boolean empty = placed.stream().allMatch(PlacedWell::ignored);
        for (Mix mix : kit.mixes()) {
            if (empty || wellsByMix.containsKey(mix.name())) {
                mixes.put(mix.name(), new MixRun(mix, wellsByMix.getOrDefault(mix.name(), List.of())));
            }
        }
    }

    public PcrRun run() {
        return run;
    }

    /** Every well of the run, in its order. */
    public List<PlacedWell> wells() {
        return wells;
    }

    public List<PlacedWell> wellsInUse() {
        return wells.stream().filter(well -> !well.ignored()).toList();
    }

    /** The controls whose mix cannot be told. */
    public List<PlacedWell> strayControls() {
        return strayControls;
    }

    /** The mixes on the plate, in the kit's order. */
    public List<MixRun> mixes() {
        return List.copyOf(mixes.values());
    }

    public Optional<MixRun> mixOf(PlacedWell well) {
        return Optional.ofNullable(well.mix()).map(mix -> mixes.get(mix.name()));
    }

    /** Gives each reading its final call, except in wells that are already blocked. */
    public void makeCalls() {
        for (PlacedWell well : wells) {
            well.findings().endRule();
            if (!well.findings().stopped()) {
                well.readings().forEach(Reading::makeCall);
            }
        }
    }
}
