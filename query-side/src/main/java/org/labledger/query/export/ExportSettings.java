package org.labledger.query.export;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the operator has set for exports.
 *
 * @param folder holds files while they are written, and afterwards too unless there is a bucket
 * @param publicUrl where users reach the server, for links; known only once it is listening
 * @param pdfFonts TrueType files for scripts that the built-in fonts lack
 */
public record ExportSettings(
        Path folder,
        Path outbox,
        Supplier<String> publicUrl,
        String mailFrom,
        List<Path> pdfFonts,
        @Nullable Bucket bucket) {

    /** An S3 bucket. Without keys, the AWS SDK finds credentials in its usual places. */
    public record Bucket(
            String name,
            String region,
            @Nullable URI endpoint,
            @Nullable String accessKey,
            @Nullable String secretKey) {

        @Override
        public String toString() {
            return name;
        }
    }
}
