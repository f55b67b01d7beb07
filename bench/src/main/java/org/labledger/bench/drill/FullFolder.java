package org.labledger.bench.drill;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Puts a small disk with no room left in a folder's place. The disk is mounted for one process of ours alone and ends
 * with it, so this needs no privileges and leaves nothing behind. Where that cannot be done, a plain file stands there.
 */
final class FullFolder implements AutoCloseable {

    private static final String MOUNT_AND_FILL =
            "mount -t tmpfs -o size=64k tmpfs \"$1\" && head -c 65536 /dev/zero > \"$1/ballast\" && echo full && cat";

    private final Path folder;
    private final Path aside;
    private final @Nullable Process holder;

    FullFolder(Path folder) throws IOException {
        this.folder = folder;
        aside = Files.move(folder, folder.resolveSibling("aside"));
        Path mountPoint = Files.createDirectories(folder.resolveSibling("small-disk"));
        holder = mount(mountPoint);
        if (holder == null) {
            Files.createFile(folder);
        } else {
            Files.createSymbolicLink(folder, Path.of("/proc/" + holder.pid() + "/root" + mountPoint));
        }
    }

    boolean isReal() {
        return holder != null;
    }

    @Override
    public void close() throws IOException {
        Files.delete(folder);
        Files.move(aside, folder);
        if (holder != null) {
            holder.getOutputStream().close();
        }
    }

    private static @Nullable Process mount(Path mountPoint) {
        try {
            Process process = new ProcessBuilder(
                            "unshare",
                            "--map-root-user",
                            "--mount",
                            "sh",
                            "-c",
                            MOUNT_AND_FILL,
                            "sh",
                            mountPoint.toString())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return "full".equals(process.inputReader(StandardCharsets.UTF_8).readLine()) ? process : null;
        } catch (IOException notLinux) {
            return null;
        }
    }
}
