package org.labledger.server.nodes;

import java.util.List;
import java.util.UUID;
import org.labledger.kernel.node.NodeRole;

/**
 * One process, from its start to its end.
 *
 * @param folders the settings that name the folders in which it left its mark
 * @param exportStore the bucket of its exports, or nothing where they are in a folder
 * @param viewsMark the same for all who use one schema of views
 */
public record Node(UUID id, String name, NodeRole role, List<String> folders, String exportStore, String viewsMark) {

    static final String SESSION_PREFIX = "labledger ";

    /** How PostgreSQL shows a node's sessions, by which others tell whether it is there. */
    public static String sessionName(UUID id) {
        return SESSION_PREFIX + id;
    }
}
