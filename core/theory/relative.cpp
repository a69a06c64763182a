#include "core/theory/relative.hpp"

namespace gradus {

Theory joined(Theory rules, const Theory& background) {
  rules.insert(rules.end(), background.begin(), background.end());
  return rules;
}

}  // namespace gradus
