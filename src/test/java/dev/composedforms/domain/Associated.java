package dev.composedforms.domain;

import jakarta.persistence.*;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.CascadeType;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Converter;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MapsId;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.Table;
import jakarta.persistence.Temporal;
import jakarta.persistence.TemporalType;
import jakarta.persistence.Version;
import java.io.Serializable;
import java.util.*;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;

/** Entities with many kinds of association, id and value. */
public final class Associated {
  private Associated() {}

  @Entity(name = "AsCart")
  @Table(name = "as_cart")
  public static class Cart {
    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE)
    public Long id;

    @Version public Long version;

    @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
    @JoinColumn(name = "cart_id", nullable = false)
    public List<Piece> pieces = new ArrayList<>();

    public Piece add(String label) {
      Piece p = new Piece();
      p.label = label;
      pieces.add(p);
      return p;
    }
  }

  @Entity(name = "AsPiece")
  @Table(name = "as_piece")
  public static class Piece {
    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE)
    public Long id;

    public String label;
  }

  @Converter
  public static class Csv implements AttributeConverter<List<String>, String> {
    @Override
    public String convertToDatabaseColumn(List<String> l) {
      return l == null ? null : String.join(",", l);
    }

    @Override
    public List<String> convertToEntityAttribute(String s) {
      return s == null || s.isEmpty() ? new ArrayList<>() : new ArrayList<>(List.of(s.split(",")));
    }
  }

  @Entity(name = "AsPost")
  @Table(name = "as_post")
  public static class Post {
    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE)
    public Long id;

    @Version public Long version;
    public String title;

    @Temporal(TemporalType.TIMESTAMP)
    public Date due;

    @Convert(converter = Csv.class)
    public List<String> flags = new ArrayList<>();

    @ManyToMany
    @JoinTable(name = "as_post_tag")
    public Set<Tag> tags = new HashSet<>();

    @ManyToOne(cascade = CascadeType.PERSIST)
    public Lang lang;

    @ElementCollection
    @CollectionTable(name = "as_word")
    @Column(name = "word")
    private Set<String> words = new HashSet<>();

    public Set<String> getWords() {
      return words;
    }

    public void setWords(Set<String> given) {
      words.clear();
      words.addAll(given);
    }
  }

  @Entity(name = "AsLang")
  @Table(name = "as_lang")
  public static class Lang {
    @Id public String code;
    public String label;

    public Lang() {}

    public Lang(String code, String label) {
      this.code = code;
      this.label = label;
    }
  }

  @Entity(name = "AsTag")
  @Table(name = "as_tag")
  public static class Tag {
    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE)
    private Long id;

    private String label;

    @ManyToMany(mappedBy = "tags")
    public Set<Post> posts = new HashSet<>();

    public Tag() {}

    public Tag(String label) {
      this.label = label;
    }

    public Long getId() {
      return id;
    }

    public String getLabel() {
      return label;
    }

    public void setLabel(String l) {
      label = l;
    }

    @Override
    public boolean equals(Object o) {
      return o instanceof Tag t && Objects.equals(label, t.getLabel());
    }

    @Override
    public int hashCode() {
      return Objects.hashCode(label);
    }
  }

  @Entity(name = "AsFolder")
  @Table(name = "as_folder")
  public static class Folder {
    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE)
    public Long id;

    public String label;
    @ManyToOne private Folder parent;

    @OneToMany(mappedBy = "parent", cascade = CascadeType.ALL, orphanRemoval = true)
    public List<Folder> children = new ArrayList<>();

    public Folder() {}

    public Folder(String label, Folder parent) {
      this.label = label;
      setParent(parent);
    }

    public Folder getParent() {
      return parent;
    }

    public void setParent(Folder other) {
      if (parent != null) {
        parent.children.remove(this);
      }
      parent = other;
      if (other != null) {
        other.children.add(this);
      }
    }
  }

  @Entity(name = "AsTeam")
  @Table(name = "as_team")
  public static class Team {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public String label;
    @ManyToOne public Player captain;
  }

  @Entity(name = "AsPlayer")
  @Table(name = "as_player")
  public static class Player {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    @ManyToOne(optional = false)
    @JoinColumn(name = "team_id", nullable = false)
    public Team team;
  }

  @Embeddable
  public static class SeatId implements Serializable {
    public Long teamId;
    public Long tagId;

    @Override
    public boolean equals(Object o) {
      return o instanceof SeatId s
          && Objects.equals(teamId, s.teamId)
          && Objects.equals(tagId, s.tagId);
    }

    @Override
    public int hashCode() {
      return Objects.hash(teamId, tagId);
    }
  }

  @Entity(name = "AsLink")
  @Table(name = "as_link")
  public static class Link {
    @EmbeddedId public SeatId id = new SeatId();

    @MapsId("teamId")
    @ManyToOne
    public Team team;

    @MapsId("tagId")
    @ManyToOne
    public Tag tag;

    public String label;
  }

  @Entity(name = "AsBadge")
  @Table(name = "as_badge")
  public static class Badge {
    @Id @OneToOne public Team team;
    public String label;
  }

  @Entity(name = "AsUser")
  @Table(name = "as_user")
  public static class User {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public String label;

    @OneToOne(cascade = CascadeType.ALL, orphanRemoval = true)
    @JoinColumn(name = "card_id")
    public Card card;
  }

  @Entity(name = "AsCard")
  @Table(name = "as_card")
  public static class Card {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public String label;

    @OneToOne(mappedBy = "card")
    public User holder;
  }

  @Entity(name = "AsZero")
  @Table(name = "as_zero")
  public static class Zero {
    @Id public String id = UUID.randomUUID().toString();
    @Version public Long version = 0L;
  }

  public static class SlotKey implements Serializable {
    public Long team;
    public int pos;

    @Override
    public boolean equals(Object o) {
      return o instanceof SlotKey s && Objects.equals(team, s.team) && pos == s.pos;
    }

    @Override
    public int hashCode() {
      return Objects.hash(team, pos);
    }
  }

  @Entity(name = "AsSlot")
  @Table(name = "as_slot")
  @IdClass(SlotKey.class)
  public static class Slot {
    @Id @ManyToOne public Team team;
    @Id public int pos;
    public String label;
  }

  /** Its removal cascades, and nothing else does. */
  @Entity(name = "AsUnit")
  @Table(name = "as_unit")
  public static class Unit {
    @Id public String code;
    @Version public Long version;
    @ManyToOne public Unit above;
    @ManyToOne public Unit formerly;

    @OneToMany(mappedBy = "above", cascade = CascadeType.REMOVE)
    public List<Unit> below = new ArrayList<>();

    @OneToOne(cascade = CascadeType.REMOVE)
    public Lang lang;
  }
}
