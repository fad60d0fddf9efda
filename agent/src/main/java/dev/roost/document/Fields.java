package dev.roost.document;

import dev.roost.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A mapping whose keys have all been recognised, whatever their letter case. */
public final class Fields {
  private final Node mapping;
  private final Map<String, Node.Entry> entries = new HashMap<>();

  Fields(Node mapping, List<String> known) {
    this.mapping = mapping;
    for (Node.Entry entry : mapping.entries()) {
      int colon = entry.name().indexOf(':');
      if (colon > 0 && entry.value().isNull()) {
        throw entry.key().error(Spelling.quote(entry.name()) + " needs a space after its colon");
      }
      Node.Entry earlier = entries.put(entry.key().choice("key", known), entry);
      if (earlier != null) {
        throw repeated(entry.key(), earlier.key());
      }
    }
  }

  /** Empty if the key is absent or its value is null. */
  public Optional<Node> get(String key) {
    return Optional.ofNullable(entries.get(key)).map(Node.Entry::value).filter(v -> !v.isNull());
  }

  /** The key's value, which may be a name such as {@code null}. */
  public Node require(String key) {
    Node.Entry entry = entries.get(key);
    if (entry == null) {
      throw mapping.missing(key);
    }
    return entry.value();
  }

  static InputException repeated(Node key, Node earlier) {
    return key.error(
        Spelling.quote(key.text())
            + " is given twice, first on line "
            + earlier.place().line()
            + "; keep one");
  }
}
