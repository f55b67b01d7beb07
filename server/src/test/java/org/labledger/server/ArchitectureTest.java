package org.labledger.server;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Clock;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.labledger");

    private static final String[] FRAMEWORKS = {
        "org.springframework..", "org.axonframework..", "java.sql..", "javax.sql..", "jakarta.."
    };
    private static final String[] PLAIN_JAVA = {"..command.analysis..", "..command.runfile..", "..kernel.."};

    @Test
    void theTwoSidesMeetOnlyInTheKernel() {
        noClasses()
                .that()
                .resideInAPackage("org.labledger.command..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.labledger.query..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAPackage("org.labledger.query..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.labledger.command..")
                .check(PRODUCT);
    }

    @Test
    void theKernelTheReadersAndTheRulesKnowNoFrameworkOrDatabase() {
        noClasses()
                .that()
                .resideInAnyPackage(PLAIN_JAVA)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(FRAMEWORKS)
                .check(PRODUCT);
    }

    @Test
    void theReadersAndTheRulesKnowNoClock() {
        noClasses()
                .that()
                .resideInAnyPackage(PLAIN_JAVA)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Clock.class)
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(ZoneId.class, "systemDefault")
                .check(PRODUCT);
    }

    @Test
    void nothingReadsTheTimeButThroughAClock() {
        noClasses()
                .should()
                .callMethodWhere(com.tngtech.archunit.base.DescribedPredicate.describe(
                        "is now()",
                        call -> call.getName().equals("now")
                                && call.getTargetOwner().getPackageName().equals("java.time")))
                .check(PRODUCT);
    }

    @Test
    void onlyProjectionsAndTheSiteCutHoldAConnectionToTheViews() {
        noClasses()
                .that()
                .resideInAPackage("org.labledger.query..")
                .and()
                .haveNameNotMatching(".*(Projection|\\.SiteCut|\\.ViewProgress|\\.ViewsConfiguration(\\$1)?)")
                // These hold the jobs' tables and the trees' hashes, which are no views.
                .and()
                .haveNameNotMatching(
                        ".*\\.(export\\.(ExportTable|TaskQueues|Workers)|proof\\.SiteTrees|kafka\\.RelayPosition)")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(JdbcClient|JdbcTemplate|DataSource|Connection)")
                .check(PRODUCT);
    }

    @Test
    void theCommandSideAndTheQuerySideHaveNoCyclesBetweenFeatures() {
        slices().matching("org.labledger.command.(*)..")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
        slices().matching("org.labledger.query.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(PRODUCT.stream().map(type -> type.getPackage()).distinct())
                .allMatch(each -> each.isAnnotatedWith(org.jspecify.annotations.NullMarked.class));
    }
}
