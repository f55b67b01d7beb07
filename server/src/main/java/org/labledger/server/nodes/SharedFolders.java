package org.labledger.server.nodes;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.labledger.kernel.ledger.DurableFile;
import org.labledger.query.export.ExportSettings;
import org.labledger.server.settings.CannotStart;
import org.labledger.server.settings.Settings;

/**
 * The folders that all nodes must share. Each node leaves a file of its own in each, so a folder that lacks another
 * node's is not that node's, even if it began as a copy of it.
 *
 * @param bySetting the folders, by the settings that name them
 */
public record SharedFolders(Map<String, Path> bySetting) {

    /** Its files last a week, so a new folder is no cause for alarm once no node uses the old one. */
    static final String EXPORTS = "LABLEDGER_EXPORT_DIR";

    /** None with the embedded database, which has one node. */
    public static SharedFolders of(Settings settings, ExportSettings exports) {
        Map<String, Path> folders = new TreeMap<>();
        if (settings.ledgerDatabase().isPresent()) {
            folders.put("LABLEDGER_KEY_DIR", settings.proof().keys());
            folders.put("LABLEDGER_CHECKPOINT_DIR", settings.proof().checkpoints());
            folders.put("LABLEDGER_ARCHIVE_DIR", settings.archives().path());
            if (exports.bucket() == null) {
                folders.put(EXPORTS, exports.folder());
            }
        }
        return new SharedFolders(folders);
    }

    List<String> settings() {
        return List.copyOf(bySetting.keySet());
    }

    void mark(Node node) {
        bySetting.forEach((setting, folder) -> {
            try {
                DurableFile.write(markOf(node.id(), folder), node.name().getBytes(StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new CannotStart("cannot write to " + folder + " (" + setting + ")", e);
            }
        });
    }

    void unmark(UUID node) {
        bySetting.forEach((setting, folder) -> {
            try {
                Files.deleteIfExists(markOf(node, folder));
            } catch (IOException e) {
                throw new CannotStart("cannot write to " + folder + " (" + setting + ")", e);
            }
        });
    }

    /** The settings whose folder here is not the other node's. */
    List<String> notSharedWith(Node other) {
        return bySetting.entrySet().stream()
                .filter(folder -> other.folders().contains(folder.getKey())
                        && !Files.exists(markOf(other.id(), folder.getValue())))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Path markOf(UUID node, Path folder) {
        return folder.resolve(".nodes").resolve(node.toString());
    }
}
