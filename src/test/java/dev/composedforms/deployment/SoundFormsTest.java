package dev.composedforms.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.composedforms.ComposedForm;
import dev.composedforms.Delegates;
import dev.composedforms.FormMember;
import dev.composedforms.FormObject;
import dev.composedforms.Saveable;
import dev.composedforms.domain.Account;
import dev.composedforms.domain.Probes;
import dev.composedforms.testing.se.Containers;
import dev.composedforms.testing.se.Packages;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import org.jboss.weld.environment.se.WeldContainer;
import org.junit.jupiter.api.Test;

/** Forms that a check which is too eager would refuse. */
class SoundFormsTest {

  @ComposedForm
  static class MappedInOrmXml extends FormObject {
    @FormMember Probes.InXml entity;
    @PersistenceContext EntityManager em;
  }

  @Test
  void anEntityThatOrmXmlMapsIsAMember() {
    deploy(MappedInOrmXml.class);
  }

  static class Ledger {}

  @ComposedForm
  static class MappedInNamedFile extends FormObject {
    @FormMember Ledger ledger;
    @PersistenceContext EntityManager em;
  }

  @Test
  void anEntityThatANamedMappingFileMapsIsAMember() throws IOException {
    assertThat(Report.on(List.of(MappedInNamedFile.class)).at(MappedInNamedFile.class, "ledger"))
        .contains("can never be saved");

    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    URL[] unit = {Packages.root().resolve("named-mapping").toUri().toURL()};
    try (URLClassLoader withTheUnit = new URLClassLoader(unit, usual)) {
      thread.setContextClassLoader(withTheUnit);
      deploy(MappedInNamedFile.class);
    } finally {
      thread.setContextClassLoader(usual);
    }
  }

  @ComposedForm
  static class Inner extends FormObject {
    @FormMember Account account;
  }

  @ComposedForm
  static class Outer extends FormObject {
    @FormMember List<Inner> rows;
    @PersistenceContext EntityManager em;
  }

  @Test
  void aNestedFormMayRelyOnTheOuterOnesEntityManager() {
    deploy(Inner.class, Outer.class);
  }

  @Dependent
  static class EntityManagers {
    @Produces
    EntityManager entityManager() {
      throw new AssertionError("The check must not ask for it while the container starts.");
    }
  }

  @Test
  void aDefaultEntityManagerBeanServesAFormWithoutOne() {
    deploy(Inner.class, EntityManagers.class);
  }

  @ComposedForm
  abstract static class Editing<T> extends FormObject {
    @FormMember(onlyIf = "isWanted")
    @Delegates("name")
    T entity;

    @FormMember List<T> others;
  }

  static class AccountEditing extends Editing<Account> {
    @PersistenceContext EntityManager em;

    boolean isWanted(Account account) {
      return account.getName() != null;
    }
  }

  @Test
  void anAbstractGenericFormMayNameWhatOnlyItsSubclassHas() {
    deploy(Editing.class, AccountEditing.class);
  }

  @ComposedForm
  static class WithoutEntities extends FormObject {
    @FormMember Saveable upload;
    @FormMember Object anything;

    @Delegates("name")
    Account shownOnly;
  }

  @Test
  void aFormThatSavesNoEntityNeedsNoEntityManager() {
    deploy(WithoutEntities.class);
  }

  @ComposedForm
  @RequestScoped
  static class PerRequest extends FormObject {}

  @ApplicationScoped
  static class Service {
    @Inject PerRequest scoped;
    @Inject Instance<WithoutEntities> fresh;

    void observe(@Observes String event, WithoutEntities forThisCall) {}
  }

  @Test
  void aSharedBeanMayUseFormsThatItDoesNotKeep() {
    deploy(WithoutEntities.class, PerRequest.class, Service.class);
  }

  private static void deploy(Class<?>... classes) {
    try (WeldContainer container = Containers.of(List.of(classes)).initialize()) {
      assertThat(container.select(FormObject.class).stream()).isNotEmpty();
    }
  }
}
