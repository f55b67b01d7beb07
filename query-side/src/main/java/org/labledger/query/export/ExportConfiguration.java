package org.labledger.query.export;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class ExportConfiguration {

    @Bean
    FileShelf fileShelf(ExportSettings settings) {
        ExportSettings.Bucket bucket = settings.bucket();
        return bucket == null ? new DiskShelf(settings.folder()) : new S3Shelf(bucket);
    }
}
