package org.labledger.server.testing;

import com.adobe.testing.s3mock.S3MockApplication;
import java.net.URI;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.ConfigurableApplicationContext;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;

/** S3Mock on loopback, with a client of its own to look into it. */
public final class LocalS3 implements AutoCloseable {

    private final ConfigurableApplicationContext store;
    private final S3Client client;

    public LocalS3(Path folder) {
        // S3Mock is a Spring Boot application too, and must not configure itself from our libraries.
        String ours =
                ImportCandidates.load(org.springframework.boot.autoconfigure.AutoConfiguration.class, null)
                        .getCandidates()
                        .stream()
                        .filter(name -> name.matches(".*\\.(axonframework|springdoc|security|jdbc|mail)\\..*"))
                        .collect(Collectors.joining(","));
        WebServerFactoryCustomizer<TomcatServletWebServerFactory> oneConnector =
                tomcat -> tomcat.getAdditionalConnectors().clear();
        store = new SpringApplicationBuilder(S3MockApplication.class)
                .initializers(context -> context.getBeanFactory().registerSingleton("oneConnector", oneConnector))
                .run(
                        "--server.address=127.0.0.1",
                        "--server.port=0",
                        "--http.port=0",
                        "--spring.main.banner-mode=off",
                        "--logging.config=classpath:logback.xml",
                        "--spring.autoconfigure.exclude=" + ours,
                        "--com.adobe.testing.s3mock.store.root=" + folder);
        client = S3Client.builder()
                .region(Region.US_EAST_1)
                .endpointOverride(address())
                .forcePathStyle(true)
                .httpClientBuilder(UrlConnectionHttpClient.builder())
                .credentialsProvider(StaticCredentialsProvider.create(AwsBasicCredentials.create("key", "secret")))
                .build();
    }

    public URI address() {
        return URI.create("http://127.0.0.1:" + store.getEnvironment().getProperty("local.server.port"));
    }

    public S3Client client() {
        return client;
    }

    @Override
    public void close() {
        client.close();
        store.close();
    }
}
