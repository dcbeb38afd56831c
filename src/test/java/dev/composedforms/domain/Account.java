package dev.composedforms.domain;

import jakarta.persistence.CascadeType;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OneToOne;
import jakarta.persistence.Table;
import jakarta.persistence.UniqueConstraint;
import jakarta.persistence.Version;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import java.io.Serializable;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.Set;

@Entity
@Table(
    name = "account",
    uniqueConstraints = @UniqueConstraint(name = "uk_account_email", columnNames = "email"))
public class Account implements Serializable {
  private static final long serialVersionUID = 1L;

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  @NotBlank
  @Column(columnDefinition = "varchar(255)")
  private String name;

  @NotBlank @Email private String email;
  private String role = "user";
  private LocalDateTime resignedAt;
  @Version private Long version;

  @Valid
  @OneToOne(mappedBy = "account", cascade = CascadeType.ALL)
  private Profile profile;

  @ElementCollection
  @CollectionTable(name = "account_tag", joinColumns = @JoinColumn(name = "account_id"))
  @Column(name = "tag")
  private Set<String> tags = new HashSet<>();

  public Account() {}

  public Account(String name, String email) {
    this.name = name;
    this.email = email;
  }

  public Long getId() {
    return id;
  }

  public void setId(Long id) {
    this.id = id;
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public String getEmail() {
    return email;
  }

  public void setEmail(String email) {
    this.email = email;
  }

  public String getRole() {
    return role;
  }

  public void setRole(String role) {
    this.role = role;
  }

  public LocalDateTime getResignedAt() {
    return resignedAt;
  }

  public void setResignedAt(LocalDateTime resignedAt) {
    this.resignedAt = resignedAt;
  }

  public Long getVersion() {
    return version;
  }

  public Profile getProfile() {
    return profile;
  }

  public void setProfile(Profile profile) {
    this.profile = profile;
  }

  public Set<String> getTags() {
    return tags;
  }

  public void setTags(Set<String> tags) {
    this.tags = tags;
  }
}
