package org.labledger.server.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.labledger.server.testing.Exports;
import org.labledger.server.testing.Lab;
import org.labledger.server.testing.LocalS3;
import org.labledger.server.testing.TestServer;
import software.amazon.awssdk.services.s3.model.S3Object;
import tools.jackson.databind.JsonNode;

/** A server with a real SMTP server and an S3 store on loopback. */
class MailAndBucketTest {

    private static final String BUCKET = "exports";

    @TempDir
    static Path folder;

    private static LocalS3 s3;
    private static GreenMail smtp;
    private static TestServer server;

    private final Lab lab = new Lab(server.admin(), "UTC");
    private final Exports exports = new Exports(lab.auditor());

    @BeforeAll
    static void start() {
        s3 = new LocalS3(folder.resolve("s3"));
        s3.client().createBucket(bucket -> bucket.bucket(BUCKET));
        smtp = new GreenMail(new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTP));
        smtp.start();
        server = new TestServer(
                folder.resolve("data"),
                Map.of(
                        "LABLEDGER_SMTP_HOST", "127.0.0.1",
                        "LABLEDGER_SMTP_PORT", Integer.toString(smtp.getSmtp().getPort()),
                        "LABLEDGER_PUBLIC_URL", "https://ledger.lab.example/",
                        "LABLEDGER_S3_BUCKET", BUCKET,
                        "LABLEDGER_S3_ENDPOINT", s3.address().toString(),
                        "LABLEDGER_S3_ACCESS_KEY", "key",
                        "LABLEDGER_S3_SECRET_KEY", "secret"));
    }

    @AfterAll
    static void stop() {
        server.close();
        smtp.stop();
        s3.close();
    }

    @Test
    void anExportIsStoredInTheBucketAndItsLinkIsMailedOnceEvenThroughARebuild() {
        String id = exports.request("{}");
        JsonNode export = exports.reached(id, "email_status", "sent");

        assertThat(mails())
                .singleElement()
                .asString()
                .contains("is ready", export.at("/files/0/url").asString(), "https://ledger.lab.example/api/");
        assertThat(stored(id)).singleElement().extracting(S3Object::size).isEqualTo((long)
                exports.file(export, 0).length);
        assertThat(folder.resolve("data/exports/" + id + "/drafts")).isEmptyDirectory();

        // As when a node dies after the mail was sent, and before its task was ended.
        server.sql().sql("""
                insert into jobs.chore_task (task_name, task_instance, execution_time, picked, version)
                select 'send-export-mail', id || '/' || turn, now(), false, 1 from jobs.export where id = cast(? as uuid)
                on conflict do nothing""").param(id).update();
        await().until(() -> server.sql()
                .sql("select count(*) = 0 from jobs.chore_task where task_instance like ?")
                .param(id + "%")
                .query(Boolean.class)
                .single());
        server.sql()
                .sql("update jobs.export set expires_at = now() where id = cast(? as uuid)")
                .param(id)
                .update();
        await().atMost(Duration.ofSeconds(30)).until(() -> stored(id).isEmpty());
        server.sql().sql("drop schema views cascade").update();
        server.close();
        server.start();
        await().during(Duration.ofSeconds(1)).until(() -> mails().size() == 1);
    }

    @Test
    void aFailedJobTellsItsRequesterAndCanBeRetried() {
        s3.client()
                .listObjectsV2(list -> list.bucket(BUCKET))
                .contents()
                .forEach(object ->
                        s3.client().deleteObject(delete -> delete.bucket(BUCKET).key(object.key())));
        s3.client().deleteBucket(bucket -> bucket.bucket(BUCKET));
        String id = exports.request("{}");
        JsonNode failed = exports.reached(id, "email_status", "sent");
        s3.client().createBucket(bucket -> bucket.bucket(BUCKET));

        assertThat(failed.path("status").asString()).isEqualTo("failed");
        assertThat(mails()).singleElement().asString().contains("has failed", id + "/retry");

        exports.user().post(Exports.PATH + "/" + id + "/retry", "").expect(202);
        assertThat(exports.file(exports.reached(id, "email_status", "sent"), 0)).isNotEmpty();
        assertThat(mails()).hasSize(2);
    }

    @Test
    void aFailedMailIsRecordedAndRetriedWhileTheFilesStayAvailable() {
        int port = smtp.getSmtp().getPort();
        smtp.stop();
        String id = exports.request("{}");
        JsonNode export = exports.reached(id, "email_status", "failed");
        smtp = new GreenMail(new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_SMTP));
        smtp.start();

        assertThat(exports.file(export, 0)).isNotEmpty();
        assertThat(lab.trail("actions=MAIL_FAILED&log_types=error")).hasSize(1);
        exports.reached(id, "email_status", "sent");
        assertThat(mails()).hasSize(1);
    }

    @Test
    void aRequesterWithNoAddressIsToldSoByTheStatus() {
        Exports ofAdmin = new Exports(server.admin());

        assertThat(ofAdmin.reached(ofAdmin.request("{}"), "email_status", "no_address")
                        .path("status")
                        .asString())
                .isEqualTo("done");
    }

    private static List<S3Object> stored(String id) {
        return s3.client()
                .listObjectsV2(list -> list.bucket(BUCKET).prefix("audit-exports/" + id))
                .contents();
    }

    private List<String> mails() {
        List<String> texts = new ArrayList<>();
        try {
            for (MimeMessage mail : smtp.getReceivedMessages()) {
                if (mail.getAllRecipients()[0]
                        .toString()
                        .startsWith(exports.user().username() + "@")) {
                    texts.add(mail.getContent().toString());
                }
            }
        } catch (MessagingException | IOException e) {
            throw new AssertionError(e);
        }
        return texts;
    }
}
