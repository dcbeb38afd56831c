package dev.composedforms.sample.account;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OneToOne;
import jakarta.persistence.Version;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The person behind an account. An account has one profile, or none. */
@Entity
public class Profile implements Serializable {
  private static final long serialVersionUID = 1L;

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private @Nullable Long id;

  @Version private @Nullable Long version;

  @OneToOne(optional = false)
  @JoinColumn(nullable = false, unique = true)
  private @Nullable Account account;

  @NotBlank
  @Size(max = 60)
  private @Nullable String firstname;

  @NotBlank
  @Size(max = 60)
  private @Nullable String lastname;

  @Min(0)
  @Max(150)
  private @Nullable Integer age;

  protected Profile() {}

  public Profile(Account account) {
    this.account = account;
  }

  public @Nullable String getFirstname() {
    return firstname;
  }

  public void setFirstname(@Nullable String firstname) {
    this.firstname = firstname;
  }

  public @Nullable String getLastname() {
    return lastname;
  }

  public void setLastname(@Nullable String lastname) {
    this.lastname = lastname;
  }

  public @Nullable Integer getAge() {
    return age;
  }

  public void setAge(@Nullable Integer age) {
    this.age = age;
  }
}
