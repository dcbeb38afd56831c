package dev.composedforms.behaviour.writing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.composedforms.ComposedForm;
import dev.composedforms.Delegates;
import dev.composedforms.FormError;
import dev.composedforms.FormMember;
import dev.composedforms.FormObject;
import dev.composedforms.Unique;
import dev.composedforms.behaviour.ProjectBehaviour;
import dev.composedforms.domain.Altered.Mailbox;
import dev.composedforms.domain.Catalogue.Article;
import dev.composedforms.domain.Mappings.Ticket;
import dev.composedforms.testing.MayLog;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A query asks for one value, for several, or for a list of them. Each way finds the same rows. */
class QuerySizesTest extends ProjectBehaviour {
  @ComposedForm
  public static class MailboxesForm extends FormObject {
    @FormMember
    @Delegates({"name", "email"})
    @Unique("email")
    @Unique(value = "name", ignoreCase = true)
    List<Mailbox> mailboxes = new ArrayList<>();
  }

  @ComposedForm
  public static class TicketsForm extends FormObject {
    @FormMember List<Ticket> tickets = new ArrayList<>();
  }

  @ComposedForm
  public static class ArticlesForm extends FormObject {
    @FormMember
    @Delegates("finish")
    @Unique("finish")
    List<Article> articles = new ArrayList<>(List.of(new Article(), new Article()));
  }

  private static Mailbox mailbox(String name, String email) {
    Mailbox mailbox = new Mailbox();
    mailbox.setName(name);
    mailbox.setEmail(email);
    return mailbox;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 256, 257})
  void aTakenValueIsFoundAsItsConverterOrItsRuleSpellsIt(int rows) {
    int last = rows - 1;
    store(mailbox("NAME0", "other@example.com"), mailbox("other", last + "@example.com"));
    MailboxesForm form = bean(MailboxesForm.class);
    for (int row = 0; row < rows; row++) {
      form.mailboxes.add(mailbox("Name" + row, row + "@EXAMPLE.com"));
    }

    assertThat(form.validate()).isFalse();

    assertThat(form.errors())
        .extracting(FormError::attribute)
        .containsExactlyInAnyOrder("mailboxes[0].name", "mailboxes[" + last + "].email");
  }

  @Test
  @MayLog("is required, but is no attribute")
  void aTakenConstantIsFoundAmongSeveral() {
    database.execute(
        "insert into catalogue_article (id, version, name, finish, pack, listed) values (-1, 1, 'Lamp', 'GLOSSY', 1, false)");
    ArticlesForm form = bean(ArticlesForm.class);
    form.set("articles[1].finish", "GLOSSY");

    assertThat(form.validate()).isFalse();

    assertThat(form.errors())
        .filteredOn(error -> error.code().equals("Unique"))
        .extracting(FormError::attribute)
        .containsExactly("articles[1].finish");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 256, 257})
  void eachChangedRowIsFoundByItsUuid(int changed) {
    store(Stream.generate(Ticket::new).limit(changed + 1L).toArray());
    TicketsForm form = bean(TicketsForm.class);
    form.load(
        own ->
            form.tickets = own.createQuery("select t from Ticket t", Ticket.class).getResultList());
    form.tickets.subList(1, changed + 1).forEach(ticket -> ticket.setLabel("changed"));

    assertSaves(form);

    assertThat(number("select count(*) from ticket where label = 'changed'")).isEqualTo(changed);
    assertThat(number("select count(*) from ticket where label is null")).isOne();
  }
}
