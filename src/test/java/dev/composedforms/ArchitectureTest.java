package dev.composedforms;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import jakarta.enterprise.inject.spi.CDI;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The arrows between the library's packages point one way. */
class ArchitectureTest {

  private static final String INTERNAL = "dev.composedforms.internal..";
  private static final String CDI = "dev.composedforms.internal.cdi..";
  private static final String DEFINITION = "dev.composedforms.internal.definition..";
  private static final String FACES = "dev.composedforms.internal.faces..";
  private static final String PERSISTENCE = "dev.composedforms.internal.persistence..";

  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.composedforms");

  @Test
  void internalPackagesFormNoCycle() {
    check(slices().matching("dev.composedforms.internal.(*)..").should().beFreeOfCycles());
  }

  @ParameterizedTest
  @ValueSource(strings = {FACES, CDI})
  void nothingDependsOnAPackageAtTheEdge(String edge) {
    check(
        noClasses()
            .that()
            .resideOutsideOfPackage(edge)
            .should()
            .dependOnClassesThat()
            .resideInAPackage(edge));
  }

  @Test
  void definitionsDependOnNoOtherInternalPackage() {
    check(
        noClasses()
            .that()
            .resideInAPackage(DEFINITION)
            .should()
            .dependOnClassesThat(
                resideInAPackage(INTERNAL).and(not(resideInAPackage(DEFINITION)))));
  }

  @Test
  void onlyTheFacesPackageKnowsFacesAndEl() {
    check(
        noClasses()
            .that()
            .resideOutsideOfPackage(FACES)
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("jakarta.faces..", "jakarta.el.."));
  }

  @Test
  void onlyPersistenceDefinitionsAndTheExtensionKnowJpa() {
    check(
        noClasses()
            .that()
            .resideOutsideOfPackages(PERSISTENCE, DEFINITION, CDI)
            .should()
            .dependOnClassesThat()
            .resideInAPackage("jakarta.persistence.."));
  }

  @Test
  void theLibraryUsesOnlyTheJdkJakartaAndJSpecify() {
    check(
        classes()
            .should()
            .onlyDependOnClassesThat()
            .resideInAnyPackage(
                "dev.composedforms..",
                "java..",
                "javax..",
                "org.w3c.dom..",
                "org.xml.sax..",
                "jakarta..",
                "org.jspecify.."));
  }

  @Test
  void theApiShowsNoInternalType() {
    Stream<String> signatures =
        LIBRARY.that(not(resideInAPackage(INTERNAL))).stream()
            .map(JavaClass::reflect)
            .filter(type -> isVisible(type.getModifiers()))
            .flatMap(ArchitectureTest::visibleSignatures);

    assertThat(signatures).noneMatch(text -> text.contains("dev.composedforms.internal."));
  }

  private static Stream<String> visibleSignatures(Class<?> type) {
    Stream<String> supertypes =
        Stream.concat(
                Stream.of(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
            .filter(Objects::nonNull)
            .map(Type::getTypeName)
            .map(supertype -> type.toGenericString() + " is a " + supertype);
    Stream<String> fields =
        Arrays.stream(type.getDeclaredFields())
            .filter(field -> isVisible(field.getModifiers()))
            .map(Field::toGenericString);
    Stream<String> executables =
        Stream.<Executable>concat(
                Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
            .filter(executable -> isVisible(executable.getModifiers()))
            .map(Executable::toGenericString);
    return Stream.concat(supertypes, Stream.concat(fields, executables));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static void check(ArchRule rule) {
    rule.allowEmptyShould(true).check(LIBRARY);
  }
}
