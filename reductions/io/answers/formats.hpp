// The ways to write an answer.
#pragma once

#include "locis/answer.hpp"
#include "reductions/io/answers/text_writer.hpp"

namespace locis::detail {

/// One object and a line end.
void write_json(const Answer& answer, TextWriter& out);
/// The value of its member "certificate".
void write_json(const NamedCertificate& certificate, TextWriter& out);
/// Its name, or an object with its side.
void write_json(const NamedCertificate::Vertex& vertex, TextWriter& out);
/// An object with a member for each.
void write_json(const std::vector<Setting>& settings, TextWriter& out);
/// An array with an object for each edge.
void write_json(const Solution& solution, TextWriter& out);

/// The solution, under the header [id,]u,v[,time], and for a schedule also start,end,table. Edges
/// with more ends go on with end3, end4 and so on, and leave empty what they lack. MAX-SAT has the
/// header variable,value.
void write_csv(const Answer& answer, TextWriter& out);

/// The columns time, start, end and table, as far as the solution has them, each after a comma.
/// Without `with_details`, there is only the time.
void write_time_header(const Solution& solution, bool with_details, TextWriter& out);
void write_time_fields(const Solution& solution, std::size_t edge, bool with_details,
                       TextWriter& out);

/// An edge for people, such as "Ada - Ben at 09:00, table 2".
std::string edge_in_words(const Solution& solution, std::size_t edge);
std::string changes_in_words(const Changes& changes);
/// One sentence on the result and its gap, for an answer that is a set of edges.
std::string result_in_words(const Answer& answer);
/// A few lines for people, on an answer that is a set of edges.
void write_summary(const Answer& answer, TextWriter& out);

/// Throws std::logic_error if a step does not hold, which would be a fault of ours.
void write_vipr(const Proof& proof, TextWriter& out);

/// A cost, a bound or a weight of an assignment.
inline std::string cost_text(const Assignment& assignment, std::uint64_t units) {
  return Amount{units, assignment.places}.to_string();
}

}  // namespace locis::detail
