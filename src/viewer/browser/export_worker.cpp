#include "viewer/browser/export_worker.hpp"

#include "scene/files/scene_file.hpp"
#include "viewer/browser/host.hpp"

namespace sapwood {
namespace {

using emscripten::val;

val to_send(Exporter::Task task, const Job& job) {
    val sent = val::object();
    sent.set("task", static_cast<int>(task));
    sent.set("downloads", task == Exporter::Task::render || task == Exporter::Task::record);
    sent.set("wasAskedFor", task != Exporter::Task::estimate);
    sent.set("scene", write_scene(job.scene, Comments::without));
    sent.set("target", job.target.string());
    sent.set("plotter", job.plotter);
    const Sheet sheet = job.sheet.value_or(Sheet());
    sent.set("pageWidth", sheet.page.x);
    sent.set("pageHeight", sheet.page.y);
    sent.set("margin", sheet.margin);
    sent.set("pen", sheet.pen);
    sent.set("meshDetail", static_cast<int>(job.model.detail));
    sent.set("printSize", job.print.size);
    sent.set("thinnest", job.print.thinnest.value_or(0));
    sent.set("once", job.once);
    sent.set("mostBytes", job.most_bytes.value_or(0));
    return sent;
}

class ExportWorker : public Exporter::Run {
public:
    ExportWorker(Exporter::Task task, const Job& job) : run_(host().call<val>("startExport", to_send(task, job))) {}
    ~ExportWorker() override { stop(); }

    void cancel() override { stop(); }
    float progress() const override { return run_["progress"].as<float>(); }

    std::optional<Exporter::Outcome> take_outcome() override {
        const val outcome = run_["outcome"];
        if (outcome.isNull()) return stopped_ ? std::optional(Exporter::Outcome{Cancelled().what()}) : std::nullopt;
        return Exporter::Outcome{outcome["message"].as<std::string>(), outcome["failed"].as<bool>(),
                                 outcome["bytes"].as<double>()};
    }

private:
    void stop() {
        run_.call<void>("stop");
        stopped_ = true;
    }

    val run_;
    bool stopped_ = false;
};

}  // namespace

std::unique_ptr<Exporter::Run> start_export(Exporter::Task task, const Job& job) {
    return std::make_unique<ExportWorker>(task, job);
}

bool can_record_video() { return host().call<bool>("hasVideoEncoder"); }

Job received_job(const val& sent) {
    const auto number = [&](const char* name) { return sent[name].as<float>(); };
    const auto most_bytes = sent["mostBytes"].as<double>();
    return {.scene = read_scene(sent["scene"].as<std::string>(), "the scene"),
            .target = sent["target"].as<std::string>(),
            .plotter = sent["plotter"].as<bool>(),
            .sheet = Sheet{{number("pageWidth"), number("pageHeight")}, number("margin"), number("pen")},
            .model = {static_cast<MeshDetail>(sent["meshDetail"].as<int>())},
            .print = {number("printSize"), number("thinnest") > 0 ? std::optional(number("thinnest")) : std::nullopt},
            .once = sent["once"].as<bool>(),
            .most_bytes = most_bytes > 0 ? std::optional(most_bytes) : std::nullopt};
}

std::unique_ptr<Context> make_worker_context() {
    if (!host().call<bool>("makeContext")) throw std::runtime_error("this browser gave no WebGL 2 for an export");
    return std::make_unique<Context>();
}

val to_send(const Exporter::Outcome& outcome) {
    val answer = val::object();
    answer.set("message", outcome.message);
    answer.set("failed", outcome.failed);
    answer.set("bytes", outcome.bytes);
    return answer;
}

val run_sent_export(const val& sent) {
    const auto progress = [](int done, int total) { host().call<void>("progress", 1. * done / total); };
    return to_send(run_export(static_cast<Exporter::Task>(sent["task"].as<int>()), received_job(sent),
                              {.make_context = make_worker_context, .progress = progress}));
}

}  // namespace sapwood
