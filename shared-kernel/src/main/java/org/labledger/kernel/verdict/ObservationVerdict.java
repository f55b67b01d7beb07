package org.labledger.kernel.verdict;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.run.Call;
import org.labledger.kernel.run.Ct;

/**
 * What the analysis made of one target in one well.
 *
 * @param kitTarget the kit's name for the target, which the file may know by an alias
 * @param finalCall null where the well was ignored or blocked before a call was made
 * @param dropped whether it is a standard that was taken out of its curve
 */
public record ObservationVerdict(
        @Nullable String kitTarget,
        @Nullable Call finalCall,
        @Nullable Call manualCall,
        @Nullable Call curveCall,
        @Nullable Ct curveCt,
        @Nullable BigDecimal calculatedQuantity,
        boolean dropped) {}
