package dev.composedforms.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.composedforms.ComposedForm;
import dev.composedforms.Delegates;
import dev.composedforms.FormMember;
import dev.composedforms.FormObject;
import dev.composedforms.Saveable;
import dev.composedforms.callback.AfterCommit;
import dev.composedforms.callback.AfterSave;
import dev.composedforms.callback.AroundSave;
import dev.composedforms.callback.BeforeSave;
import dev.composedforms.domain.Account;
import dev.composedforms.domain.Line;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.servlet.http.HttpServlet;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Callbacks, scopes and form classes that cannot work stop the deployment. */
class FormFaultsTest {

  private static final Report REPORT = Report.on(FormFaultsTest.class);

  @ComposedForm
  static class Signatures extends FormObject {
    @BeforeSave
    void withParameter(String text) {}

    @AfterSave
    boolean withResult() {
      return true;
    }

    @AfterCommit
    static void shared() {}

    @AroundSave
    void around() {}
  }

  @Test
  void aCallbackIsAnInstanceMethodWithoutParameterOrResult() {
    assertThat(REPORT.at(Signatures.class, "withParameter()"))
        .isEqualTo(
            "an @BeforeSave method is not static, returns void and takes no parameter. Declare 'void withParameter()'.");
    assertThat(REPORT.at(Signatures.class, "withResult()"))
        .isEqualTo(
            "an @AfterSave method is not static, returns void and takes no parameter. Declare 'void withResult()'.");
    assertThat(REPORT.at(Signatures.class, "shared()"))
        .isEqualTo(
            "an @AfterCommit method is not static, returns void and takes no parameter. Declare 'void shared()'.");
  }

  @Test
  void anAroundCallbackTakesARunnable() {
    assertThat(REPORT.at(Signatures.class, "around()"))
        .isEqualTo(
            "an @AroundSave method is not static, returns void and takes one Runnable. Declare 'void around(Runnable proceed)'.");
  }

  static class Upload implements Saveable {
    @Override
    public void save() {}

    @BeforeSave
    void prepare() {}
  }

  @ComposedForm
  static class Uploading extends FormObject {
    @FormMember Upload upload;
  }

  @Test
  void aMemberHasOnlyTheCallbacksOfTheTransactionsEnd() {
    assertThat(REPORT.at(Upload.class, "prepare()"))
        .isEqualTo(
            "@BeforeSave runs on forms only; a member can have @BeforeCommit, @AfterCommit and @AfterRollback. Move the method to the form.");
  }

  @ComposedForm
  @ApplicationScoped
  static class ForAll extends FormObject {}

  @ComposedForm
  @Singleton
  static class Single extends FormObject {}

  @ApplicationScoped
  static class PlainBeanForAll extends FormObject {}

  @Test
  void aFormCannotBeSharedByAllUsers() {
    assertThat(REPORT.at(ForAll.class))
        .isEqualTo(
            "a form holds one user's input, so it cannot be @ApplicationScoped. Remove the scope, or use request, view, conversation, flow or session scope.");
    assertThat(REPORT.at(Single.class))
        .isEqualTo(
            "a form holds one user's input, so it cannot be @Singleton. Remove the scope, or use request, view, conversation, flow or session scope.");
    assertThat(REPORT.at(PlainBeanForAll.class))
        .isEqualTo(
            "a form holds one user's input, so it cannot be @ApplicationScoped. Remove the scope, or use request, view, conversation, flow or session scope.");
  }

  @ComposedForm
  static class NoForm {}

  @Test
  void aComposedFormMustExtendFormObject() {
    assertThat(REPORT.at(NoForm.class))
        .isEqualTo("a @ComposedForm must be a FormObject. Add 'extends FormObject'.");
  }

  @ComposedForm
  static class Unconnected extends FormObject {
    @FormMember Account account;
  }

  @Test
  void entityMembersNeedAnEntityManager() {
    assertThat(REPORT.at(Unconnected.class))
        .isEqualTo(
            "it has entity members, but no EntityManager to save them with. Add a field '@PersistenceContext EntityManager em', or produce a default EntityManager bean.");
  }

  @ComposedForm
  static class Inner extends FormObject {
    @FormMember Account account;
  }

  @ComposedForm
  static class Outer extends FormObject {
    @FormMember Inner inner;
  }

  @Test
  void theOutermostFormIsAskedForTheEntityManagerThatANestedOneLacks() {
    assertThat(REPORT.at(Outer.class))
        .isEqualTo(
            "it has entity members, but no EntityManager to save them with. Add a field '@PersistenceContext EntityManager em', or produce a default EntityManager bean.");
  }

  static class Row extends FormObject {
    @Delegates("skuu")
    Line line;
  }

  @ComposedForm
  static class Sheet extends FormObject {
    @FormMember List<Row> rows;
  }

  @Test
  void aNestedFormThatIsNoBeanIsCheckedToo() {
    assertThat(REPORT.at(Row.class, "line"))
        .isEqualTo("@Delegates names 'skuu', which is no property of Line. Did you mean 'sku'?");
  }

  @ComposedForm
  static class Personal extends FormObject {}

  @ApplicationScoped
  static class Service {
    @Inject Personal form;
  }

  @Dependent
  static class Counter extends HttpServlet {
    private static final long serialVersionUID = 1L;

    @Inject
    void use(Personal form) {}
  }

  @Test
  void aDependentFormCannotBeKeptByWhatAllUsersShare() {
    assertThat(REPORT.at(Service.class, "form"))
        .isEqualTo(
            "all users share Service, and so would share this form and its input. Make Personal @RequestScoped, or get a form for each use from an Instance<Personal>.");
    assertThat(REPORT.at(Counter.class, "use()")).startsWith("all users share Counter,");
  }
}
