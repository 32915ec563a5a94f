// Showers and hadronizes a Caliburn sample with Pythia 8, and writes HepMC3, or HepMC2 if the name ends in .hepmc2.
//
//   shower sample.cmnd showered.hepmc3 ["Random:setSeed = on" ...]
//
// Beyond what the command file sets, it gives every tau its right spin, also where only some come from a Higgs boson,
// and it keeps the names of the weights and the cross section of the sample. It fails if Pythia loses an event.
#include <cstdio>
#include <filesystem>
#include <iostream>
#include <string>
#include <vector>

#include <Pythia8/Pythia.h>
#include <Pythia8Plugins/HepMC3.h>

namespace {

const int TAU = 15;
const int HIGGS = 25;

// Pythia takes a tau's helicity from the file only if the tau has no sister. So those of the file lose their mothers
// while they decay, except for the Higgs boson's, whose spins Pythia correlates.
bool decayTaus(Pythia8::Pythia& pythia) {
  Pythia8::Event& event = pythia.event;
  struct Cut { int line, first, last; };
  std::vector<Cut> cuts;
  for (int line = 0; line < event.size(); line++) {
    if (event[line].idAbs() == TAU && event[line].iTopCopyId() == line && event[line].pol() != 9
        && event[event[line].mother1()].id() != HIGGS) {
      cuts.push_back({line, event[line].mother1(), event[line].mother2()});
    }
  }
  for (const Cut& cut : cuts) event[cut.line].mothers(0, 0);
  pythia.particleData.mayDecay(TAU, true);
  bool decayed = pythia.moreDecays();
  pythia.particleData.mayDecay(TAU, false);
  for (const Cut& cut : cuts) event[cut.line].mothers(cut.first, cut.last);
  return decayed;
}

// Pythia calls the weights AUX_1 and so on, after their ids.
std::vector<std::string> weightNames(const Pythia8::Info& info) {
  std::vector<std::string> names = info.weightNameVector();
  for (std::string& name : names) {
    if (info.init_weights != nullptr && name.rfind("AUX_", 0) == 0 && info.init_weights->count(name.substr(4))) {
      name = info.init_weights->at(name.substr(4)).contents;
    }
  }
  names[0] = "Default";
  return names;
}

int fail(const std::string& cause) {
  std::cerr << "error: " << cause << "\n";
  return 1;
}

int shower(Pythia8::Pythia& pythia, const std::string& file, bool hepMc2) {
  bool taus = pythia.flag("HadronLevel:all") && pythia.flag("HadronLevel:Decay") && pythia.particleData.mayDecay(TAU);
  if (taus) {
    pythia.readString("15:mayDecay = off");
    pythia.readString("TauDecays:externalMode = 1");
  }
  if (!pythia.init()) return fail("Pythia cannot start; its messages say why.");
  double sigma = 0;
  for (int process = 0; process < pythia.info.nProcessesLHEF(); process++) sigma += pythia.info.sigmaLHEF(process);
  Pythia8::Pythia8ToHepMC out(file, hepMc2 ? Pythia8::Pythia8ToHepMC::ascii2 : Pythia8::Pythia8ToHepMC::ascii3);
  int wanted = pythia.mode("Main:numberOfEvents");
  for (int written = 0; written < wanted; written++) {
    if (!pythia.next() || (taus && !decayTaus(pythia))) {
      return fail("Pythia made " + std::to_string(written) + " of " + std::to_string(wanted) + " events.");
    }
    if (written == 0) out.setWeightNames(weightNames(pythia.info));
    out.fillNextEvent(pythia);
    HepMC3::GenEvent& event = out.event();
    // Pythia's own is a running estimate, which is far off in the first events of a weighted sample.
    event.cross_section()->set_xsec(0, sigma);
    event.add_attribute("signal_process_id", std::make_shared<HepMC3::IntAttribute>(pythia.info.codeSub()));
    out.writeEvent();
    if (out.output().failed()) return fail("cannot write " + file + ".");
  }
  out.output().close();
  pythia.stat();
  return 0;
}

}  // namespace

int main(int count, char** arguments) {
  if (count < 3) return fail("give the command file and the output, as in: shower sample.cmnd showered.hepmc3");
  Pythia8::Pythia pythia;
  if (!pythia.readFile(arguments[1])) return fail(std::string("Pythia cannot read ") + arguments[1] + ".");
  for (int i = 3; i < count; i++) {
    if (!pythia.readString(arguments[i])) return fail(std::string("Pythia has no setting ") + arguments[i] + ".");
  }
  // A file gets its name once it is whole; a pipe is written as it is.
  std::filesystem::path output = arguments[2];
  bool direct = std::filesystem::exists(output) && !std::filesystem::is_regular_file(output);
  std::string file = output.string() + (direct ? "" : ".part");
  int status = shower(pythia, file, output.extension() == ".hepmc2");
  if (!direct && status != 0) std::remove(file.c_str());
  if (!direct && status == 0 && std::rename(file.c_str(), output.c_str()) != 0) return fail("cannot write " + output.string() + ".");
  return status;
}
