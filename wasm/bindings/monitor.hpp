// Ties a meter to the request's `timeLimit` and `onProgress`.
#pragma once

#include "core/support/meter.hpp"
#include "wasm/bindings/convert.hpp"

namespace gradus::bindings {

class RequestMonitor : public Monitor {
 public:
  explicit RequestMonitor(const val& request);
  bool proceed(const Progress& progress) override;

  // The name of a stop reason in JavaScript.
  const char* nameOf(StopReason reason) const;

  Meter meter{*this};

 private:
  val onProgress_;
  double deadline_;
  double nextReport_;
  bool isCancelled_ = false;
};

}  // namespace gradus::bindings
