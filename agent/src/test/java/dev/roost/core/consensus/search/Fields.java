package dev.roost.core.consensus.search;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The private fields of one object of the shipped classes. */
record Fields(Object owner) {
  private static final ClassValue<Map<String, Field>> BY_NAME =
      new ClassValue<>() {
        @Override
        protected Map<String, Field> computeValue(Class<?> type) {
          Map<String, Field> fields = new HashMap<>();
          for (Field field : type.getDeclaredFields()) {
            field.setAccessible(true);
            fields.put(field.getName(), field);
          }
          return fields;
        }
      };

  <T> T get(String name, Class<T> type) {
    try {
      return type.cast(field(name).get(owner));
    } catch (IllegalAccessException e) {
      throw new LinkageError(name, e);
    }
  }

  long number(String name) {
    return get(name, Long.class);
  }

  Fields part(String name) {
    return new Fields(get(name, Object.class));
  }

  /** The values of a field that is a map. */
  List<Fields> parts(String name) {
    Map<?, ?> map = get(name, Map.class);
    return map.values().stream().map(Fields::new).toList();
  }

  void set(String name, Object value) {
    try {
      field(name).set(owner, value);
    } catch (IllegalAccessException e) {
      throw new LinkageError(name, e);
    }
  }

  private Field field(String name) {
    Field field = BY_NAME.get(owner.getClass()).get(name);
    if (field == null) {
      throw new AssertionError("the search sets " + name + ", which has left " + owner.getClass());
    }
    return field;
  }
}
