package org.labledger.command.intake;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.input.QueryParameters;

/** The query parameters that go with a run file. */
public record UploadParameters(
        @Nullable String site,

        @Schema(description = "The file's name, where it is the raw body") @Nullable
        String filename,

        @Schema(description = "The run's name, if the file has none") @Nullable
        String name,

        @Schema(description = "The run time, if the file has none or an ambiguous one") @Nullable
        String runAt)
        implements QueryParameters {}
