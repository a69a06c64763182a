// What scaling makes true, whatever the data: the rules with an antecedent within one column that
// hold in every row that the scales could produce.
//
// Within its column such a rule follows from the base of the column's own rows. Outside, the
// columns combine freely. So an antecedent that the column's rows meet to the hedged degree h at
// best implies h → f, where f is the least that the other scales give. Under globalization that
// says that a combination which the scale cannot produce implies everything.
#pragma once

#include "core/context/context.hpp"
#include "core/support/meter.hpp"

namespace gradus {

struct ScaledColumn {
  // The attributes that the column became. No other column has them.
  std::vector<std::size_t> attributes;
  // Every row of degrees on them that its scales could produce; at least one.
  Context rows;
};

// An attribute of no column can take any degree. Throws Stopped past `ruleLimit` rules in a column.
Theory backgroundOfScales(const Logic& logic, std::size_t attributes,
                          const std::vector<ScaledColumn>& columns, std::size_t ruleLimit,
                          Meter& meter);

}  // namespace gradus
