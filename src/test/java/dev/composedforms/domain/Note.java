package dev.composedforms.domain;

import dev.composedforms.callback.AfterCommit;
import dev.composedforms.callback.AfterRollback;
import dev.composedforms.callback.BeforeCommit;
import dev.composedforms.callback.SaveAction;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.PrePersist;
import jakarta.persistence.PreUpdate;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.util.function.Consumer;

/** An entity with transaction callbacks of its own, and an entity listener that stamps it. */
@Entity
@Table(name = "note")
public class Note implements Serializable {
  private static final long serialVersionUID = 1L;

  @Id
  @GeneratedValue(strategy = GenerationType.TABLE)
  private Long id;

  @Column(name = "content")
  private String text;

  private int writes;
  private transient Consumer<String> listener = entry -> {};

  public void tell(Consumer<String> listener) {
    this.listener = listener;
  }

  @PrePersist
  @PreUpdate
  void stamp() {
    writes++;
  }

  @BeforeCommit(on = SaveAction.CREATE)
  private void beforeCommit() {
    listener.accept("note before commit");
  }

  @AfterCommit(on = SaveAction.CREATE)
  private void created() {
    listener.accept("note created");
  }

  @AfterCommit(on = SaveAction.UPDATE)
  private void updated() {
    listener.accept("note updated");
  }

  @AfterCommit(on = SaveAction.DELETE)
  private void deleted() {
    listener.accept("note deleted");
  }

  @AfterRollback
  private void rolledBack() {
    listener.accept("note rollback");
  }

  public Long getId() {
    return id;
  }

  public String getText() {
    return text;
  }

  public void setText(String text) {
    this.text = text;
  }

  public int getWrites() {
    return writes;
  }
}
