package dev.composedforms.server.faces.app;

import dev.composedforms.ComposedForm;
import dev.composedforms.Delegates;
import dev.composedforms.FormAttribute;
import dev.composedforms.FormMember;
import dev.composedforms.FormObject;
import dev.composedforms.domain.Account;
import jakarta.enterprise.context.ConversationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.flow.FlowScoped;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Named;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;

/** One form in each scope that puts a client proxy in front of it. */
public final class ScopedForms {
  private ScopedForms() {}

  public abstract static class AccountForm extends FormObject {
    private static final long serialVersionUID = 1L;

    @FormMember
    @Delegates({"name", "email"})
    private Account account = new Account();

    @FormAttribute private Integer age;
    @PersistenceContext EntityManager em;

    public void submit() {
      save();
    }
  }

  @Named("requestForm")
  @RequestScoped
  @ComposedForm
  public static class InRequest extends AccountForm {
    private static final long serialVersionUID = 1L;
  }

  @Named("viewForm")
  @ViewScoped
  @ComposedForm
  public static class InView extends AccountForm {
    private static final long serialVersionUID = 1L;
  }

  @Named("conversationForm")
  @ConversationScoped
  @ComposedForm
  public static class InConversation extends AccountForm {
    private static final long serialVersionUID = 1L;
  }

  @Named("flowForm")
  @FlowScoped("wizard")
  @ComposedForm
  public static class InFlow extends AccountForm {
    private static final long serialVersionUID = 1L;
  }
}
