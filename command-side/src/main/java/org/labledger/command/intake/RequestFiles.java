package org.labledger.command.intake;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.labledger.command.runfile.RunFile;
import org.labledger.kernel.input.Bodies;
import org.labledger.kernel.input.Field;
import org.labledger.kernel.input.Refusal;

/** Takes the files out of a request: its raw body, or its multipart parts named {@code file}. */
final class RequestFiles {
    private RequestFiles() {}

    static List<RunFile> of(HttpServletRequest request, @Nullable String filename) {
        try {
            return String.valueOf(request.getContentType())
                            .toLowerCase(Locale.ROOT)
                            .startsWith("multipart/")
                    ? parts(request)
                    : List.of(new RunFile(
                            fileName(filename),
                            Bodies.read("The upload", request.getInputStream(), RunFile.MAX_BYTES)));
        } catch (IOException | ServletException e) {
            throw Refusal.malformed(
                    "incomplete_body", "The upload did not arrive whole, or is not valid multipart data.");
        }
    }

    private static List<RunFile> parts(HttpServletRequest request) throws IOException, ServletException {
        List<Part> parts = request.getParts().stream()
                .filter(part -> part.getName().equals("file"))
                .toList();
        if (parts.isEmpty()) {
            throw Refusal.malformed("file_missing", "The multipart body has no part named file.");
        }
        if (parts.stream().mapToLong(Part::getSize).sum() > RunFile.MAX_BYTES) {
            throw Bodies.tooLarge("The upload", RunFile.MAX_BYTES);
        }
        List<RunFile> files = new ArrayList<>();
        for (Part part : parts) {
            try (InputStream content = part.getInputStream()) {
                files.add(new RunFile(fileName(part.getSubmittedFileName()), content.readAllBytes()));
            }
        }
        return files;
    }

    /** Without the folders that some clients send. */
    private static @Nullable String fileName(@Nullable String given) {
        return given == null
                ? null
                : Field.optionalName(
                        "filename", given.substring(Math.max(given.lastIndexOf('/'), given.lastIndexOf('\\')) + 1));
    }
}
