package dev.composedforms.internal.persistence;

import dev.composedforms.internal.definition.Identity;
import jakarta.persistence.EntityExistsException;
import jakarta.persistence.EntityNotFoundException;
import jakarta.persistence.Lob;
import jakarta.persistence.OptimisticLockException;
import jakarta.persistence.PersistenceException;
import java.sql.BatchUpdateException;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells from a failed write whether the user can do something about it, and where. */
public final class Diagnosis {
  // PostgreSQL: "Key (order_id, sku)=(1, A) already exists", in the server's language.
  private static final Pattern KEY = Pattern.compile("^.*?\\R.*?\\(([^()]+)\\)=\\((?s)(.*)\\)");
  // H2: "PUBLIC.UK_INDEX_E ON PUBLIC.LINE(ORDER_ID NULLS FIRST, SKU NULLS FIRST) VALUES (...)".
  private static final Pattern INDEX =
      Pattern.compile("^[^(]*? ON (\\S+?)\\(([^()]+)\\)(?s)(.*?)(?:; SQL statement|$)");
  // H2: 'column "NAME CHARACTER VARYING(20)"'. PostgreSQL: "type character varying(20)".
  private static final Pattern LENGTH =
      Pattern.compile("^(?:[^\"(]*\"+(\\w+)\"* )?[^(]*\\((\\d{1,9})\\)");

  // H2 has the same state for a number that is too large.
  private static final Pattern NUMBER_COLUMN = Pattern.compile("^[^(]* (?:NUMERIC|DECIMAL)\\(");

  private final List<Write> writes;

  public Diagnosis(List<Write> writes) {
    this.writes = writes;
  }

  /** Whether that is the kind of exception that a write or a query ends with. */
  public static boolean comesFromWrite(RuntimeException failure) {
    return failure instanceof PersistenceException
        || failure instanceof StaleRow
        || Providers.threw(failure);
  }

  /** The failure and its causes, outermost first. */
  public static List<Throwable> causes(Throwable failure) {
    List<Throwable> causes = new ArrayList<>();
    Set<Throwable> seen = Identity.newSet();
    Deque<Throwable> open = new ArrayDeque<>(List.of(failure));
    for (Throwable each = open.poll(); each != null; each = open.poll()) {
      if (seen.add(each)) {
        causes.add(each);
        Optional.ofNullable(each.getCause()).ifPresent(open::add);
        if (each instanceof SQLException sql) {
          Optional.ofNullable(sql.getNextException()).ifPresent(open::add);
        } else if (each instanceof jakarta.transaction.RollbackException) {
          open.addAll(List.of(each.getSuppressed())); // where Narayana keeps why a commit failed
        }
      }
    }
    return causes;
  }

  /** The conflict behind a failure; null if it is none, but a fault. */
  public @Nullable Conflict of(Throwable failure) {
    SQLException innermost = null;
    for (Throwable cause : causes(failure)) {
      if (cause instanceof StaleRow stale) {
        return new Conflict(Conflict.Kind.STALE, stale.entity(), null);
      } else if (cause instanceof OptimisticLockException
          || Providers.isStale(cause)
          || (cause instanceof EntityNotFoundException && !writes.isEmpty())) {
        return new Conflict(Conflict.Kind.STALE, null, null);
      } else if (cause instanceof SQLException sql
          && sql.getSQLState() != null
          && (innermost == null || innermost instanceof BatchUpdateException)) {
        innermost = sql;
      }
    }
    if (innermost != null) {
      return of(innermost);
    }
    boolean exists = causes(failure).stream().anyMatch(EntityExistsException.class::isInstance);
    return exists ? takenKey() : null;
  }

  private @Nullable Conflict of(SQLException failure) {
    String state = failure.getSQLState();
    int code = failure.getErrorCode();
    // MySQL, Oracle and SQL Server give one state for all constraints, and tell them apart by code.
    if (state.equals("23505")
        || (state.equals("23000") && Set.of(1062, 1, 2601, 2627).contains(code))) {
      return unique(failure);
    }
    return switch (state) {
      case "40001", "40P01" -> new Conflict(Conflict.Kind.STALE, null, null); // lost a deadlock
      // A referenced row has gone. PostgreSQL says the same of deleting one that is in use.
      case "23506", "23503" ->
          writes.stream().anyMatch(Write::deletes)
              ? null
              : new Conflict(Conflict.Kind.STALE, null, null);
      case "22001" -> tooLong(String.valueOf(failure.getMessage()));
      case "22003" -> new Conflict(Conflict.Kind.OUT_OF_RANGE, null, null);
      case "22021" -> forbiddenCharacter();
      default -> null;
    };
  }

  private Conflict unique(SQLException failure) {
    String message = String.valueOf(failure.getMessage());
    String table = Providers.table(failure);
    Matcher key = KEY.matcher(message);
    Matcher index = INDEX.matcher(message);
    if (table != null && key.find()) {
      return new ViolatedKey(table, key.group(1), key.group(2)).locate(writes);
    } else if (table == null && index.find()) {
      return new ViolatedKey(index.group(1), index.group(2), index.group(3)).locate(writes);
    }
    return new Conflict(Conflict.Kind.UNIQUE, null, null);
  }

  /** The provider saw for itself that a new entity's assigned id is taken. */
  private Conflict takenKey() {
    List<Conflict> candidates = new ArrayList<>();
    for (Write write : writes) {
      for (Object entity : write.entities()) {
        Shape shape = write.store().model.shapeOf(entity);
        if (!shape.generatedId) {
          candidates.add(
              new Conflict(Conflict.Kind.UNIQUE, entity, shape.ids.get(shape.ids.size() - 1).name));
        }
      }
    }
    return only(candidates, new Conflict(Conflict.Kind.UNIQUE, null, null));
  }

  private Conflict tooLong(String message) {
    Matcher length = LENGTH.matcher(message);
    if (NUMBER_COLUMN.matcher(message).find()) {
      return new Conflict(Conflict.Kind.OUT_OF_RANGE, null, null);
    } else if (!length.find()) {
      return new Conflict(Conflict.Kind.TOO_LONG, null, null);
    }
    String column = length.group(1);
    int limit = Integer.parseInt(length.group(2));
    List<Conflict> candidates = new ArrayList<>();
    forEachText(
        text -> {
          int stated = text.part().statedLength;
          boolean possible =
              column != null
                  ? ViolatedKey.isColumn(text.part(), column)
                  : text.part().property.annotation(Lob.class) == null
                      && (stated == 0 || stated == limit);
          if (possible && text.value().length() > limit) {
            candidates.add(new Conflict(Conflict.Kind.TOO_LONG, text.entity(), text.path(), limit));
          }
        });
    boolean oneColumn =
        !candidates.isEmpty()
            && candidates.stream()
                    .map(each -> Objects.requireNonNull(each.entity()).getClass() + each.property())
                    .distinct()
                    .count()
                == 1;
    return oneColumn ? candidates.get(0) : new Conflict(Conflict.Kind.TOO_LONG, null, null, limit);
  }

  private Conflict forbiddenCharacter() {
    List<Conflict> candidates = new ArrayList<>();
    forEachText(
        text -> {
          if (text.value().indexOf(0) >= 0) {
            candidates.add(
                new Conflict(Conflict.Kind.FORBIDDEN_CHARACTER, text.entity(), text.path()));
          }
        });
    return candidates.isEmpty()
        ? new Conflict(Conflict.Kind.FORBIDDEN_CHARACTER, null, null)
        : candidates.get(0);
  }

  private void forEachText(Consumer<TextLimits.Text> action) {
    writes.forEach(
        write ->
            write
                .entities()
                .forEach(entity -> TextLimits.forEachText(write.store().model, entity, action)));
  }

  private static Conflict only(List<Conflict> candidates, Conflict otherwise) {
    return candidates.size() == 1 ? candidates.get(0) : otherwise;
  }
}
