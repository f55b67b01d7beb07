package org.labledger.query.export;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.Date;
import java.util.Properties;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.labledger.query.export.TaskQueues.Ticket;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.mail.MailException;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.stereotype.Component;

/** Tells a requester that their export is ready, or has failed. The mail holds links and nothing from the trail. */
@Component
class ExportMail {

    private static final Logger LOG = LoggerFactory.getLogger(ExportMail.class);
    /** With each wait half as long again as the last, this many tries span about a day. */
    private static final int MAX_TRIES = 26;

    private final ExportTable table;
    private final ExportSteps steps;
    private final ExportSettings settings;
    private final @Nullable JavaMailSender smtp;
    private final Clock clock;

    ExportMail(
            ExportTable table,
            ExportSteps steps,
            ExportSettings settings,
            ObjectProvider<JavaMailSender> smtp,
            Clock clock) {
        this.table = table;
        this.steps = steps;
        this.settings = settings;
        this.smtp = smtp.getIfAvailable();
        this.clock = clock;
    }

    /** Throws to be tried again. */
    void send(Ticket ticket, int failuresSoFar) {
        // A mail about a failure is no longer true once the export has been retried.
        table.find(ticket.export())
                .filter(export -> export.turn() == ticket.turn())
                .ifPresent(export -> {
                    try {
                        table.setEmailStatus(export, deliver(export));
                    } catch (MailException | MessagingException | IOException e) {
                        boolean willRetry = failuresSoFar + 1 < MAX_TRIES;
                        LOG.warn("The mail about export {} was not sent: {}", export.id(), e.getMessage());
                        if (failuresSoFar == 0 || !willRetry) {
                            steps.mailFailed(
                                    export,
                                    smtp == null
                                            ? "The outbox folder cannot be written."
                                            : "The mail server did not take it.",
                                    willRetry);
                        }
                        if (willRetry) {
                            throw new IllegalStateException("The mail will be tried again", e);
                        }
                    }
                });
    }

    /** Returns the email status. */
    private String deliver(Export export) throws MessagingException, IOException {
        MimeMessage mail = compose(export);
        if (smtp == null) {
            Path outbox = Files.createDirectories(settings.outbox());
            Path draft = Files.createTempFile(outbox, "mail", ".tmp");
            try (OutputStream out = Files.newOutputStream(draft)) {
                mail.writeTo(out);
            }
            Files.move(
                    draft,
                    outbox.resolve("export-" + export.id() + "-" + export.turn() + ".eml"),
                    StandardCopyOption.REPLACE_EXISTING);
            return "outbox";
        }
        if (mail.getAllRecipients() == null) {
            return "no_address";
        }
        smtp.send(mail);
        return "sent";
    }

    @SuppressWarnings("JavaUtilDate") // Jakarta Mail takes nothing else.
    private MimeMessage compose(Export export) throws MessagingException {
        // A fixed id spares the look-up of this machine's name, and lets a client drop a mail that a crash sent twice.
        MimeMessage mail = new MimeMessage(Session.getInstance(new Properties())) {
            @Override
            protected void updateMessageID() throws MessagingException {
                setHeader("Message-ID", "<" + export.id() + "." + export.turn() + "@labledger>");
            }
        };
        boolean done = export.status() == Export.Status.DONE;
        mail.setFrom(settings.mailFrom());
        mail.setRecipients(MimeMessage.RecipientType.TO, recipient(export));
        mail.setSentDate(Date.from(clock.instant()));
        mail.setSubject(done ? "Your audit trail export is ready" : "Your audit trail export failed");
        mail.setText(done ? readyText(export) : failedText(export), StandardCharsets.UTF_8.name());
        return mail;
    }

    /** An identity provider's claim can be anything, so only one plain address is taken. */
    private static InternetAddress[] recipient(Export export) {
        try {
            String email = export.email();
            return email == null || !email.matches("[!-~&&[^,;:<>]]+")
                    ? new InternetAddress[0]
                    : new InternetAddress[] {new InternetAddress(email, true)};
        } catch (AddressException notAnAddress) {
            return new InternetAddress[0];
        }
    }

    private String readyText(Export export) {
        String links = table.filesOf(export).stream()
                .map(file -> settings.publicUrl().get() + file.path(export) + "\n  " + file.rows()
                        + " entries, SHA-256 " + file.sha256())
                .collect(Collectors.joining("\n\n"));
        return """
                The export that you asked for at %s is ready, with %d entries.

                %s

                The links work for you alone, after you sign in, until %s. Then the files are deleted.
                """.formatted(
                export.requestedAt().truncatedTo(ChronoUnit.SECONDS), export.rowsDone(), links, export.expiresAt());
    }

    private String failedText(Export export) {
        return """
                The export that you asked for at %s has failed. %s

                To try it again, until %s:
                POST %s/retry
                """.formatted(
                        export.requestedAt().truncatedTo(ChronoUnit.SECONDS),
                        export.error(),
                        export.expiresAt(),
                        settings.publicUrl().get() + export.path());
    }
}
