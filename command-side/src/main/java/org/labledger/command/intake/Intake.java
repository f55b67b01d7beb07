package org.labledger.command.intake;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.labledger.command.runfile.ReadOptions;
import org.labledger.command.runfile.ReadRun;
import org.labledger.command.runfile.RunFile;
import org.labledger.command.runfile.RunFiles;
import org.labledger.kernel.access.Caller;
import org.labledger.kernel.access.Site;
import org.labledger.kernel.input.Bodies;
import org.labledger.kernel.input.Field;
import org.labledger.kernel.input.Instants;
import org.labledger.kernel.input.Refusal;
import org.springframework.stereotype.Component;

/** Reads the run file of a request. Only so many bytes of uploads are worked on at once, which bounds the heap. */
@Component
public class Intake {

    private static final int MIB = 1024 * 1024;
    private static final int BUDGET_MIB = 40;
    /** What a small file is charged, because it may unpack to much more. */
    private static final int LEAST_MIB = 10;

    private static final int WAIT_SECONDS = 60;

    private final Semaphore budget = new Semaphore(BUDGET_MIB, true);

    /** For routes that store nothing. They need no site, and use the site's time zone when there is one. */
    public <R> R look(
            Caller caller, UploadParameters parameters, HttpServletRequest request, Function<Received, R> work) {
        boolean hasSite = parameters.site() != null || caller.labs().size() == 1;
        Site site = hasSite ? caller.lab(parameters.site()) : Site.SYSTEM;
        return receive(site.timeZone(), parameters, request, work);
    }

    public <R> R receive(
            ZoneId zone, UploadParameters parameters, HttpServletRequest request, Function<Received, R> work) {
        String runAt = parameters.runAt();
        ReadOptions options = new ReadOptions(zone, runAt == null ? null : Instants.parse("run_at", runAt, zone));
        int charge = admit(request.getContentLengthLong());
        try {
            List<RunFile> files = isMultipart(request) ? parts(request) : List.of(body(request, parameters));
            ReadRun read = RunFiles.read(files, options);
            return work.apply(new Received(
                    files, read.format(), read.run(), options, Field.optionalName("name", parameters.name())));
        } catch (IOException | ServletException e) {
            throw Refusal.malformed(
                    "incomplete_body", "The upload did not arrive whole, or is not valid multipart data.");
        } finally {
            budget.release(charge);
        }
    }

    private int admit(long contentLength) {
        if (contentLength > RunFile.MAX_BYTES + MIB) {
            throw Bodies.tooLarge("The upload", RunFile.MAX_BYTES);
        }
        int charge = (int) Math.max(LEAST_MIB, (contentLength < 0 ? RunFile.MAX_BYTES : contentLength) / MIB);
        try {
            if (budget.tryAcquire(charge, WAIT_SECONDS, TimeUnit.SECONDS)) {
                return charge;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new Refusal(
                Refusal.Kind.TOO_FREQUENT, "too_many_uploads", "Too many uploads are under way. Send this one again.");
    }

    private static boolean isMultipart(HttpServletRequest request) {
        return String.valueOf(request.getContentType()).toLowerCase(Locale.ROOT).startsWith("multipart/");
    }

    private static RunFile body(HttpServletRequest request, UploadParameters parameters) throws IOException {
        return new RunFile(
                fileName(parameters.filename()),
                Bodies.read("The upload", request.getInputStream(), RunFile.MAX_BYTES));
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
