package org.labledger.query.proof;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Needs;
import org.labledger.kernel.access.Permission;
import org.labledger.kernel.answer.Saved;
import org.labledger.kernel.proof.VerifierKey;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api")
@Tag(name = "Proof")
class CheckpointEndpoints {

    record NewKey(String key) {}

    record Rotation(@Nullable String reason) {}

    private static final MediaType TEXT = new MediaType(MediaType.TEXT_PLAIN, StandardCharsets.UTF_8);

    private final Checkpoints checkpoints;
    private final SigningKeys keys;

    CheckpointEndpoints(Checkpoints checkpoints, SigningKeys keys) {
        this.checkpoints = checkpoints;
        this.keys = keys;
    }

    @GetMapping("/checkpoint")
    @Needs(Permission.PROVE_TRAIL)
    @Operation(summary = "Sign a checkpoint of all that the site has committed")
    ResponseEntity<String> getCheckpoint(Caller caller, @RequestParam @Nullable String site) {
        return ResponseEntity.ok()
                .contentType(TEXT)
                .body(checkpoints.sign(caller.siteOrOnly(site).name()).toString());
    }

    @GetMapping("/checkpoint-key")
    @Needs(Permission.PROVE_TRAIL)
    @Operation(summary = "Show the key that verifies checkpoints; all sites have the same")
    ResponseEntity<String> getCheckpointKey() {
        return ResponseEntity.ok().contentType(TEXT).body(keys.present().chain().present() + "\n");
    }

    @PostMapping("/checkpoint-key/rotations")
    @ResponseStatus(HttpStatus.CREATED)
    @Needs(Permission.ADMINISTER)
    @Operation(summary = "Replace the signing key; the old one vouches for the new one and is destroyed")
    Saved<NewKey> rotateKey(
            Caller caller, @RequestBody @Nullable Rotation body, @RequestParam @Nullable String reason) {
        Saved<VerifierKey> rotated =
                keys.rotate(caller.origin(body == null || body.reason() == null ? reason : body.reason()));
        return new Saved<>(new NewKey(rotated.value().toString()), rotated.position());
    }
}
