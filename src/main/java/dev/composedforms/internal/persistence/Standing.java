package dev.composedforms.internal.persistence;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells new entities from stored ones, asking the database only where nothing else can tell. */
final class Standing {
  private Standing() {}

  /** What the form knows or the object shows; null if only the database can tell. */
  static Origins.@Nullable Origin evident(Model model, Origins origins, Object entity) {
    Origins.Origin known = origins.of(entity);
    Shape shape = model.shapeOf(entity);
    if (known == Origins.Origin.DELETED) {
      return known;
    } else if (model.id(entity) == null) {
      return Origins.Origin.NEW;
    } else if (shape.generatedId || shape.type != entity.getClass()) {
      return Origins.Origin.STORED;
    } else if (shape.version != null) {
      Object version = model.version(entity);
      if (version == null) {
        return Origins.Origin.NEW;
      } else if (!version.equals(shape.initialVersion)) {
        // A constructor may have set the version to 0.
        boolean preset =
            known == Origins.Origin.NEW
                && version instanceof Number number
                && number.longValue() == 0;
        return preset ? known : Origins.Origin.STORED;
      }
    }
    return known;
  }

  /** Asks the database about the entities that are in doubt, and has their forms remember. */
  static void settle(Store store, Collection<Subject> subjects) {
    List<Subject> doubtful = new ArrayList<>(0);
    for (Subject subject : subjects) {
      if (evident(store.model, subject.origins(), subject.entity()) == null) {
        if (store.manages(subject.entity())) {
          subject.origins().put(subject.entity(), Origins.Origin.STORED);
        } else {
          doubtful.add(subject);
        }
      }
    }
    if (!doubtful.isEmpty()) {
      Map<Key, Object> rows =
          new Loader(store).load(doubtful.stream().map(Subject::entity).toList(), false);
      for (Subject subject : doubtful) {
        boolean stored = rows.containsKey(store.model.key(subject.entity()));
        subject
            .origins()
            .put(subject.entity(), stored ? Origins.Origin.STORED : Origins.Origin.NEW);
      }
    }
  }
}
