package org.labledger.server.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.labledger.kernel.json.Json;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;

/** What docker/compose.yaml and the Dockerfile say, read as Compose would read them. */
final class ComposeFile {

    static final Path FOLDER = Path.of("..", "docker").toAbsolutePath().normalize();
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+):([-?])([^}]*)}");

    private final JsonNode services;
    private final List<String> dockerfile;
    private final Map<String, String> dotEnv;

    ComposeFile(Map<String, String> dotEnv) throws IOException {
        Object yaml = new Yaml().load(Files.readString(FOLDER.resolve("compose.yaml")));
        this.services = Json.MAPPER.valueToTree(yaml).required("services");
        this.dockerfile = Files.readAllLines(FOLDER.resolve("Dockerfile"));
        this.dotEnv = dotEnv;
    }

    JsonNode service(String name) {
        return services.required(name);
    }

    /** The arguments of each use of one of the Dockerfile's instructions. */
    List<String> instructions(String name) {
        return dockerfile.stream()
                .filter(line -> line.startsWith(name + " "))
                .map(line -> line.substring(name.length() + 1))
                .toList();
    }

    /** The service's own variables over those of our image, if it runs that. */
    Map<String, String> environment(String name) {
        Map<String, String> environment = new HashMap<>();
        if (service(name).has("build")) {
            instructions("ENV").stream()
                    .map(line -> line.split("=", 2))
                    .forEach(pair -> environment.put(pair[0], pair[1]));
        }
        service(name)
                .path("environment")
                .properties()
                .forEach(variable -> environment.put(
                        variable.getKey(), interpolate(variable.getValue().asString())));
        return environment;
    }

    private String interpolate(String value) {
        return VARIABLE.matcher(value).replaceAll(use -> {
            assertThat(use.group(2).equals("-") || dotEnv.containsKey(use.group(1)))
                    .as(use.group(3))
                    .isTrue();
            return Matcher.quoteReplacement(dotEnv.getOrDefault(use.group(1), use.group(3)));
        });
    }
}
