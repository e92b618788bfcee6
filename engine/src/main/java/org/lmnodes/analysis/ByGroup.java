package org.lmnodes.analysis;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Values found by a group's exact key or else, if that is unambiguous, by its loose one. */
final class ByGroup<V> {
  private final Map<GroupKey, V> exact;
  private final Map<GroupKey, Optional<V>> loose = new HashMap<>();

  ByGroup(Map<GroupKey, V> exact) {
    this.exact = exact;
    exact.forEach(
        (key, value) -> {
          GroupKey plain = key.loose();
          if (!plain.equals(key)) {
            loose.merge(plain, Optional.of(value), (one, another) -> Optional.empty());
          }
        });
  }

  Optional<V> find(GroupKey key) {
    V found = exact.get(key);
    if (found != null) {
      return Optional.of(found);
    }
    GroupKey plain = key.loose();
    return Optional.ofNullable(exact.get(plain))
        .or(() -> loose.getOrDefault(plain, Optional.empty()));
  }
}
