#include "wasm/bindings/expose.hpp"

#include <string>

#include "core/logic/hedge_error.hpp"
#include "core/support/meter.hpp"

namespace gradus::bindings {
namespace {

val failure(const char* kind, const char* message) {
  val reply = val::object();
  reply.set("failure", kind);
  reply.set("message", std::string(message));
  return reply;
}

val brokenAxiom(const AxiomError& error, const char* option) {
  val reply = failure("axiom", error.what());
  reply.set("axiom", error.axiom);
  reply.set("option", std::string(option));
  reply.set("degrees", fromDegrees(error.degrees));
  return reply;
}

}  // namespace

val guard(Binding binding, const val& request) {
  try {
    return binding(request);
  } catch (const HedgeError& error) {
    return brokenAxiom(error, "hedge");
  } catch (const AxiomError& error) {
    return brokenAxiom(error, "logic");
  } catch (const Stopped& stopped) {
    return failure(stopped.reason == StopReason::kMonitor ? "stopped" : "memory", stopped.what());
  } catch (const std::bad_alloc& error) {
    return failure("memory", error.what());
  } catch (const std::length_error& error) {
    return failure("memory", error.what());
  } catch (const std::exception& error) {
    return failure("fault", error.what());
  }
}

}  // namespace gradus::bindings
