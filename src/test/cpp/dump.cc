// Prints what HepMC3 reads from an LHE or HepMC3 file.
// E: cross section, process, weights. P: code, status, the code of a resonance that is its mother, momentum.
#include <cstdio>
#include <string>

#include <HepMC3/GenEvent.h>
#include <HepMC3/GenParticle.h>
#include <HepMC3/GenVertex.h>
#include <HepMC3/LHEF.h>
#include <HepMC3/ReaderAscii.h>

static void dumpLhe(const std::string& name) {
  LHEF::Reader reader(name);
  double sigma = 0;
  for (double part : reader.heprup.XSECUP) sigma += part;
  while (reader.readEvent()) {
    const LHEF::HEPEUP& event = reader.hepeup;
    std::printf("E %.17g %d", sigma, event.IDPRUP);
    for (const auto& weight : event.weights) std::printf(" %.17g", weight.first);
    for (int i = 0; i < event.NUP; i++) {
      int mother = event.MOTHUP[i].first;
      const std::vector<double>& p = event.PUP[i];
      std::printf("\nP %ld %d %ld %.17g %.17g %.17g %.17g", event.IDUP[i], event.ISTUP[i],
                  mother > 2 ? event.IDUP[mother - 1] : 0, p[0], p[1], p[2], p[3]);
    }
    std::printf("\n");
  }
}

static void dumpHepMc(const std::string& name) {
  HepMC3::ReaderAscii reader(name);
  for (HepMC3::GenEvent event; reader.read_event(event) && !reader.failed();) {
    std::printf("E %.17g %d", event.cross_section()->xsec(),
                event.attribute<HepMC3::IntAttribute>("signal_process_id")->value());
    for (double weight : event.weights()) std::printf(" %.17g", weight);
    for (const auto& particle : event.particles()) {
      auto parents = particle->parents();
      const HepMC3::FourVector& p = particle->momentum();
      std::printf("\nP %d %d %d %.17g %.17g %.17g %.17g", particle->pid(), particle->status(),
                  parents.size() == 1 ? parents[0]->pid() : 0, p.px(), p.py(), p.pz(), p.e());
    }
    std::printf("\n");
  }
}

int main(int, char** arguments) {
  std::string name = arguments[1];
  name.substr(name.size() - 4) == ".lhe" ? dumpLhe(name) : dumpHepMc(name);
}
