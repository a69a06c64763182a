// Replies that are put together from small parts.
#pragma once

#include <initializer_list>
#include <string>
#include <utility>

#include "wasm/bindings/convert.hpp"

namespace gradus::bindings {

struct Field {
  template <class Value>
  Field(const char* key, Value&& content) : name(key), value(std::forward<Value>(content)) {}
  const char* name;
  val value;
};

inline val record(std::initializer_list<Field> fields) {
  val object = val::object();
  for (const Field& field : fields) object.set(field.name, field.value);
  return object;
}

template <class Items, class Convert>
val list(const Items& items, Convert convert) {
  val array = val::array();
  for (const auto& item : items) array.call<void>("push", convert(item));
  return array;
}

// To an ordinary array.
inline val fromIndexes(const std::vector<std::size_t>& indexes) {
  return list(indexes, [](std::size_t index) { return val(index); });
}

}  // namespace gradus::bindings
