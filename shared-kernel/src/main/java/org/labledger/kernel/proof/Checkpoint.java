package org.labledger.kernel.proof;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.labledger.kernel.access.SiteName;
import org.labledger.kernel.input.Refusal;

/**
 * The text of a C2SP checkpoint: the statement that a site's first {@code size} events have this root.
 *
 * @param origin the installation and the site
 * @param root in base64
 */
public record Checkpoint(String origin, long size, String root) {

    private static final Pattern TEXT = Pattern.compile("(\\S+)\n(\\d{1,18})\n([A-Za-z0-9+/]{43}=)\n");

    public static Checkpoint of(String installation, SiteName site, long size, byte[] root) {
        return new Checkpoint(
                originOf(installation, site), size, Base64.getEncoder().encodeToString(root));
    }

    /** What a note says. Its signature is not looked at. */
    public static Checkpoint in(SignedNote note) {
        Matcher lines = TEXT.matcher(note.text());
        if (!lines.matches()) {
            throw new NotProven(Refusal.quote(note.text()) + " is not a checkpoint.");
        }
        return new Checkpoint(lines.group(1), Long.parseLong(lines.group(2)), lines.group(3));
    }

    public static String originOf(String installation, SiteName site) {
        return installation + "/"
                + URLEncoder.encode(site.value(), StandardCharsets.UTF_8).replace("+", "%20");
    }

    public byte[] rootHash() {
        return Base64.getDecoder().decode(root);
    }

    public String text() {
        return origin + "\n" + size + "\n" + root + "\n";
    }
}
