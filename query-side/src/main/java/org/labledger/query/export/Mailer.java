package org.labledger.query.export;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.labledger.kernel.input.Word;
import org.labledger.kernel.ledger.DurableFile;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.mail.MailException;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.stereotype.Component;

/** Sends plain-text mail, or puts it in the outbox folder where no mail server is set. */
@Component
public class Mailer {

    /** What became of a mail. */
    public enum Outcome implements Word {
        SENT,
        OUTBOX,
        NO_ADDRESS
    }

    /**
     * A mail to send.
     *
     * @param name the same on every try. It names the file in the outbox, and lets a client drop a mail that came twice
     */
    public record Mail(String name, List<String> to, String subject, String text) {}

    private final ExportSettings settings;
    private final @Nullable JavaMailSender smtp;
    private final Clock clock;

    Mailer(ExportSettings settings, ObjectProvider<JavaMailSender> smtp, Clock clock) {
        this.settings = settings;
        this.smtp = smtp.getIfAvailable();
        this.clock = clock;
    }

    /** An identity provider's claim can be anything, so only one plain address is taken. */
    public static Optional<InternetAddress> address(String text) {
        try {
            return text.matches("[!-~&&[^,;:<>]]+") ? Optional.of(new InternetAddress(text, true)) : Optional.empty();
        } catch (AddressException notAnAddress) {
            return Optional.empty();
        }
    }

    /** Throws with a message that users may see. */
    public Outcome send(Mail mail) throws IOException {
        try {
            MimeMessage message = compose(mail);
            if (smtp == null) {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                message.writeTo(bytes);
                DurableFile.write(settings.outbox().resolve(mail.name() + ".eml"), bytes.toByteArray());
                return Outcome.OUTBOX;
            }
            if (message.getAllRecipients() == null) {
                return Outcome.NO_ADDRESS;
            }
            smtp.send(message);
            return Outcome.SENT;
        } catch (MailException | MessagingException | IOException e) {
            throw new IOException(
                    smtp == null ? "The outbox folder cannot be written." : "The mail server did not take it.", e);
        }
    }

    @SuppressWarnings("JavaUtilDate") // Jakarta Mail takes nothing else.
    private MimeMessage compose(Mail mail) throws MessagingException {
        // An id of our own also spares the look-up of this machine's name.
        MimeMessage message = new MimeMessage(Session.getInstance(new Properties())) {
            @Override
            protected void updateMessageID() throws MessagingException {
                setHeader("Message-ID", "<" + mail.name() + "@labledger>");
            }
        };
        message.setFrom(settings.mailFrom());
        message.setRecipients(
                MimeMessage.RecipientType.TO,
                mail.to().stream().flatMap(text -> address(text).stream()).toArray(InternetAddress[]::new));
        message.setSentDate(Date.from(clock.instant()));
        message.setSubject(mail.subject());
        message.setText(mail.text(), StandardCharsets.UTF_8.name());
        return message;
    }
}
