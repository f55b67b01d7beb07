package org.labledger.kernel.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.labledger.kernel.verdict.RunStatus;

/** A run's releases and amendments, which take turns. */
public record SignOff(List<Release> releases, List<Amendment> amendments) {

    public static final SignOff NONE = new SignOff(List.of(), List.of());

    public SignOff with(Release release) {
        return new SignOff(Stream.concat(releases.stream(), Stream.of(release)).toList(), amendments);
    }

    public SignOff with(Amendment amendment) {
        return new SignOff(
                releases,
                Stream.concat(amendments.stream(), Stream.of(amendment)).toList());
    }

    /** Empty before the first release and while an amendment is open. */
    public Optional<Release> inForce() {
        return releases.size() > amendments.size() ? Optional.of(releases.get(releases.size() - 1)) : Optional.empty();
    }

    public RunStatus statusOf(RunEvent.RunAnalysed analysed) {
        return inForce()
                        .filter(release -> release.analysis() == analysed.number())
                        .isPresent()
                ? RunStatus.RELEASED
                : analysed.verdict().status();
    }
}
