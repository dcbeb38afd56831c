package dev.composedforms.domain;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.AttributeOverride;
import jakarta.persistence.CascadeType;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Converter;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MapKey;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToMany;
import jakarta.persistence.PreUpdate;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Entities whose mapping is overridden, converted, or reached through unusual accessors. */
public final class Customised {
  private Customised() {}

  /** Holds the inverse side in a map, and deletes by orphan removal alone. */
  @Entity(name = "CuShelf")
  @Table(name = "cu_shelf")
  public static class Shelf {
    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE)
    public Long id;

    @OneToMany(
        mappedBy = "shelf",
        cascade = {CascadeType.PERSIST, CascadeType.MERGE},
        orphanRemoval = true,
        fetch = FetchType.EAGER)
    @MapKey(name = "title")
    public Map<String, Book> books = new HashMap<>();

    public Book add(String title) {
      Book book = new Book();
      book.shelf = this;
      book.title = title;
      books.put(title, book);
      return book;
    }
  }

  @Entity(name = "CuBook")
  @Table(name = "cu_book")
  public static class Book {
    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE)
    public Long id;

    @ManyToOne public Shelf shelf;
    public String title;
  }

  /** Only orm.xml says that it cascades to the next one. */
  @Entity(name = "CuRoom")
  @Table(name = "cu_room")
  public static class Room {
    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE)
    public Long id;

    @ManyToOne public Room next;
    public String name;
  }

  /** Property access, with accessors that copy. */
  @Entity(name = "CuGuarded")
  @Table(name = "cu_guarded")
  public static class Guarded {
    private Long id;
    private Set<String> words = new HashSet<>();

    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE)
    public Long getId() {
      return id;
    }

    public void setId(Long id) {
      this.id = id;
    }

    @ElementCollection(fetch = FetchType.EAGER)
    @CollectionTable(name = "cu_word")
    @Column(name = "word")
    public Set<String> getWords() {
      return new HashSet<>(words);
    }

    public void setWords(Set<String> words) {
      this.words = words;
    }
  }

  /** Property access, with an embeddable that its accessors copy. */
  @Entity(name = "CuSigned")
  @Table(name = "cu_signed")
  public static class Signed {
    private Long id;
    private String editor = "nobody";

    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE)
    public Long getId() {
      return id;
    }

    public void setId(Long id) {
      this.id = id;
    }

    @Embedded
    public Byline getByline() {
      Byline copy = new Byline();
      copy.setEditor(editor);
      return copy;
    }

    public void setByline(Byline byline) {
      editor = byline == null ? null : byline.getEditor();
    }

    @PreUpdate
    void tidy() {
      editor = editor.strip();
    }
  }

  @Embeddable
  public static class Byline {
    private String editor;

    public String getEditor() {
      return editor;
    }

    public void setEditor(String editor) {
      this.editor = editor;
    }
  }

  /** The database gives its id back with another scale. */
  @Entity(name = "CuClause")
  @Table(name = "cu_clause")
  public static class Clause {
    @Id
    @Column(precision = 10, scale = 2)
    public BigDecimal id;

    @Version public Long version;

    @Column(unique = true)
    public String title;
  }

  @MappedSuperclass
  public abstract static class Labelled {
    @Column(length = 3)
    public String label;
  }

  @Embeddable
  public static class Stamp {
    public String editor;
  }

  /** Changes in place, and cannot be cloned. */
  public static final class Style {
    String theme = "light";

    @Override
    public boolean equals(Object other) {
      return other instanceof Style that && theme.equals(that.theme);
    }

    @Override
    public int hashCode() {
      return theme.hashCode();
    }
  }

  @Converter
  public static class StyleAsText implements AttributeConverter<Style, String> {
    @Override
    public String convertToDatabaseColumn(Style style) {
      return style == null ? null : style.theme;
    }

    @Override
    public Style convertToEntityAttribute(String theme) {
      Style style = new Style();
      style.theme = theme == null ? "" : theme;
      return style;
    }
  }

  @Converter
  public static class LowerCase implements AttributeConverter<String, String> {
    @Override
    public String convertToDatabaseColumn(String text) {
      return text == null ? null : text.toLowerCase(Locale.ROOT);
    }

    @Override
    public String convertToEntityAttribute(String text) {
      return text;
    }
  }

  @Entity(name = "CuPage")
  @Table(name = "cu_page")
  @AttributeOverride(name = "label", column = @Column(name = "caption", length = 6, unique = true))
  public static class Page extends Labelled {
    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE)
    public Long id;

    @Convert(converter = LowerCase.class)
    public String slug;

    @Convert(converter = StyleAsText.class)
    public Style style = new Style();

    @Embedded public Stamp stamp;

    public void setTheme(String theme) {
      style.theme = theme;
    }

    @PreUpdate
    void stamp() {
      if (stamp == null) {
        stamp = new Stamp();
        stamp.editor = "first " + slug;
      }
    }
  }

  /** Its only rule is on the class, and reads a field. */
  @Entity(name = "CuSpan")
  @Table(name = "cu_span")
  @Forwards
  public static class Span {
    @Id private Long id;
    private int days;

    public int getDays() {
      return days;
    }
  }

  @Constraint(validatedBy = Forwards.Check.class)
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Forwards {
    String message() default "runs backwards";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check implements ConstraintValidator<Forwards, Span> {
      @Override
      public boolean isValid(Span span, ConstraintValidatorContext context) {
        return span.days >= 0;
      }
    }
  }
}
