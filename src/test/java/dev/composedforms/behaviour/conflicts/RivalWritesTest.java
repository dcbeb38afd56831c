package dev.composedforms.behaviour.conflicts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.composedforms.ComposedForm;
import dev.composedforms.Delegates;
import dev.composedforms.FormMember;
import dev.composedforms.FormObject;
import dev.composedforms.behaviour.AccountForm;
import dev.composedforms.behaviour.EachLayoutAndOpening;
import dev.composedforms.behaviour.Layout;
import dev.composedforms.behaviour.Opening;
import dev.composedforms.behaviour.ProjectBehaviour;
import dev.composedforms.behaviour.ProjectEditor;
import dev.composedforms.behaviour.ProjectForm;
import dev.composedforms.behaviour.ProjectNameForm;
import dev.composedforms.callback.BeforeSave;
import dev.composedforms.domain.Account;
import dev.composedforms.domain.Projects.Label;
import dev.composedforms.domain.Projects.Person;
import dev.composedforms.domain.Projects.Project;
import jakarta.inject.Inject;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What becomes of another user's write between the form's first sight and its save. */
class RivalWritesTest extends ProjectBehaviour {
  @Inject ProjectNameForm named;

  @ParameterizedTest
  @EnumSource
  void aRivalsOtherColumnStays(Opening opening) {
    editing(
        opening,
        named,
        storedProject("Apollo"),
        () -> {
          database.execute("update project set blocked = true");
          named.set("name", "Mine");
          assertSaves(named);
        });

    assertThat(database.texts("select name from project where blocked")).containsExactly("Mine");
  }

  @ParameterizedTest
  @EnumSource
  void aRivalsOtherColumnStaysThroughASecondSave(Opening opening) {
    editing(
        opening,
        named,
        storedProject("Apollo"),
        () -> {
          database.execute("update project set blocked = true");
          named.updateOrThrow(Map.of("name", "Mine"));
        });
    database.execute("update project set budget = 99");

    named.updateOrThrow(Map.of("name", "Mine again"));

    assertThat(database.texts("select name || ':' || budget from project where blocked"))
        .containsExactly("Mine again:99");
  }

  @EachLayoutAndOpening
  void aRivalsOtherAttributeColumnOfARowAndRowStay(Layout layout, Opening opening) {
    ProjectEditor form = form(layout);

    editing(
        opening,
        form,
        storedProject("Apollo", "A", "B"),
        () -> {
          database.execute("update project set budget = 99");
          database.execute("update task set hours = 9");
          form.set("name", "Mine");
          form.setTitle(0, "A mine");
          assertSaves(form);
        });

    assertThat(storedProjects()).containsExactly("Mine:99");
    assertThat(storedTasks()).containsExactly("A mine:9", "B:9");
  }

  @ParameterizedTest
  @EnumSource
  void aColumnThatWasWrittenWithoutRaisingTheVersionStays(Opening opening) {
    Long id = storedAccount("Ann").getId();
    AccountForm form = bean(AccountForm.class);

    editing(
        opening,
        form,
        context -> form.edit(context.find(Account.class, id)),
        () -> {
          database.execute("update account set role = 'blocked'");
          form.updateOrThrow(Map.of("name", "Bea"));
        });

    assertThat(database.texts("select name || ' ' || role from account"))
        .containsExactly("Bea blocked");
  }

  private void assertMyNameIsStaleAfterARivals() {
    database.execute("update project set name = 'Theirs'");
    named.set("name", "Mine");
    assertStale(named);
  }

  @ParameterizedTest
  @EnumSource
  void aRivalsOtherValueInMyColumnIsStaleUntilIKeepMine(Opening opening) {
    editing(opening, named, storedProject("Apollo"), this::assertMyNameIsStaleAfterARivals);
    assertStale(named);
    assertThat(storedProjects()).containsExactly("Theirs:10");
    assertThat(described(named.theirChanges())).containsExactly("name: Apollo > Theirs");

    assertThat(named.reloadKeepingChanges()).isTrue();
    assertSaves(named);

    assertThat(storedProjects()).containsExactly("Mine:10");
  }

  @Test
  void aConflictOutlastsAContextThatLetsGoOfItsEntitiesBeforeTheRollback() {
    editing(
        Opening.MANAGED,
        named,
        storedProject("Apollo"),
        () -> {
          assertMyNameIsStaleAfterARivals();
          em.clear();
          assertThat(named.hasChanges()).isTrue();
        });

    assertStale(named);
    assertThat(storedProjects()).containsExactly("Theirs:10");
  }

  @EachLayoutAndOpening
  void aRivalsOtherValueInMyColumnOfARowIsStaleAndNothingIsStored(Layout layout, Opening opening) {
    ProjectEditor form = form(layout);

    editing(
        opening,
        form,
        storedProject("Apollo", "A", "B"),
        () -> {
          database.execute("update task set hours = 9 where title = 'B'");
          form.set("name", "Mine");
          form.setHours(1, 2);
          assertStale(form);
        });

    assertThat(storedProjects()).containsExactly("Apollo:10");
    assertThat(storedTasks()).containsExactly("A:1", "B:9");
  }

  @ParameterizedTest
  @EnumSource
  void aRivalsOtherChoiceOfAnEntityIsStale(Opening opening) {
    Person mine = new Person("Ann");
    Person theirs = new Person("Bea");
    store(mine, theirs);
    ProjectForm form = bean(ProjectForm.class);

    editing(
        opening,
        form,
        storedProject("Apollo"),
        () -> {
          database.execute("update project set owner_id = ?", theirs.getId());
          form.set("owner", em.find(Person.class, mine.getId()));
          assertStale(form);
        });

    assertThat(number("select owner_id from project")).isEqualTo(theirs.getId());
    assertThat(idOf(form.theirChanges().get("owner").to())).isEqualTo(theirs.getId());
  }

  @ParameterizedTest
  @EnumSource
  void aRivalWhoWroteMyValueIsNoConflict(Opening opening) {
    editing(
        opening,
        named,
        storedProject("Apollo"),
        () -> {
          database.execute("update project set name = 'Ours', budget = 99");
          named.set("name", "Ours");
          assertSaves(named);
        });

    assertThat(storedProjects()).containsExactly("Ours:99");
  }

  @ParameterizedTest
  @EnumSource
  void aColumnThatOnlyAListenerChangesIsNoConflict(Opening opening) {
    editing(
        opening,
        named,
        storedProject("Apollo"),
        () -> {
          database.execute("update project set updates = 7, budget = 99");
          named.set("name", "Mine");
          assertSaves(named);
        });

    assertThat(storedProjects()).containsExactly("Mine:99");
  }

  @ComposedForm
  public static class Stamping extends FormObject {
    @FormMember
    @Delegates("name")
    Project project;

    @BeforeSave
    void stamp() {
      project.setBudget(42);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aColumnThatOnlyACallbackChangesIsNoConflict(Opening opening) {
    Long id = storedProject("Apollo");
    Stamping form = bean(Stamping.class);

    editing(
        opening,
        form,
        context -> form.project = find(context, id),
        () -> {
          database.execute("update project set budget = 99");
          form.set("name", "Mine");
          assertSaves(form);
        });

    assertThat(storedProjects()).containsExactly("Mine:42");
  }

  @ParameterizedTest
  @EnumSource
  void withAVersionARivalsOtherColumnIsStaleToo(Opening opening) {
    Long id = storedAccount("Ann").getId();
    AccountForm form = bean(AccountForm.class);

    editing(
        opening,
        form,
        context -> form.edit(context.find(Account.class, id)),
        () -> {
          database.execute("update account set role = 'blocked', version = version + 1");
          form.set("name", "Bea");
          assertStale(form);
        });

    assertThat(database.texts("select name || ' ' || role from account"))
        .containsExactly("Ann blocked");
  }

  @ParameterizedTest
  @EnumSource
  void aRivalsNewRowAndMineBothStayWhereOnlyTheParentIsAMember(Opening opening) {
    Long id = storedProject("Apollo", "A");

    editing(
        opening,
        named,
        id,
        () -> {
          rivalAddsTask(id, "Theirs");
          named.project.addTask("Mine", 2);
          assertSaves(named);
        });
    named.updateOrThrow(Map.of("name", "Saved again"));

    assertThat(storedTasks()).containsExactly("A:1", "Mine:2", "Theirs:1");
  }

  @ParameterizedTest
  @EnumSource
  void aRivalsNewRowStaysWhileTheOneThatIRemovedGoes(Opening opening) {
    Long id = storedProject("Apollo", "A", "B");

    editing(
        opening,
        named,
        id,
        () -> {
          rivalAddsTask(id, "Theirs");
          named.project.getTasks().remove(0);
          assertSaves(named);
        });

    assertThat(storedTasks()).containsExactly("B:1", "Theirs:1");
  }

  @ParameterizedTest
  @EnumSource
  void aRivalsNewElementAndLinkStayBesideMine(Opening opening) {
    Label mine = new Label("mine");
    Label theirs = new Label("theirs");
    store(mine, theirs);
    Long id = storedProject("Apollo");

    editing(
        opening,
        named,
        context -> {
          named.project = find(context, id);
          fetch(named.project.getKeywords());
        },
        () -> {
          database.execute(
              "insert into project_keyword (project_id, keyword) values (?, 'theirs')", id);
          database.execute(
              "insert into project_label (project_id, label_id) values (?, ?)", id, theirs.getId());
          named.project.getKeywords().add("mine");
          named.project.getLabels().add(em.find(Label.class, mine.getId()));
          assertSaves(named);
        });

    assertThat(database.texts("select keyword from project_keyword order by keyword"))
        .containsExactly("mine", "theirs");
    assertThat(database.count("project_label")).isEqualTo(2);
  }

  @ParameterizedTest
  @EnumSource
  void aRowThatARivalAddedBeforeTheFormFirstLookedStays(Layout layout) {
    Long id = storedProject("Apollo", "A");
    Project project = detachedProject(id);
    rivalAddsTask(id, "Theirs");
    ProjectEditor form = form(layout);
    form.edit(project);

    form.set("name", "Mine");
    form.addTask("Mine", 2);
    assertSaves(form);

    assertThat(storedTasks()).containsExactly("A:1", "Mine:2", "Theirs:1");
  }

  @ParameterizedTest
  @EnumSource
  void anEntityThatARivalDeletedIsStale(Opening opening) {
    editing(
        opening,
        named,
        storedProject("Apollo"),
        () -> {
          database.execute("delete from project");
          named.set("name", "Mine");
          assertStale(named);
        });

    assertThat(storedProjects()).isEmpty();
  }

  @EachLayoutAndOpening
  void anEditedRowThatARivalDeletedIsStale(Layout layout, Opening opening) {
    ProjectEditor form = form(layout);

    editing(
        opening,
        form,
        storedProject("Apollo", "A", "B"),
        () -> {
          database.execute("delete from task where title = 'B'");
          form.set("name", "Mine");
          form.setHours(1, 2);
          assertStale(form);
        });

    assertThat(storedProjects()).containsExactly("Apollo:10");
    assertThat(storedTasks()).containsExactly("A:1");
  }
}
