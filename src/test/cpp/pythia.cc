// Runs Pythia from a command file and further settings, as DelphesPythia8 does. The line R has the events that
// succeeded, and the mean energy that a muon lost.
#include <cstdio>
#include <Pythia8/Pythia.h>

int main(int count, char** arguments) {
  Pythia8::Pythia pythia(arguments[1], false);
  if (!pythia.readFile(arguments[2])) return 1;
  for (int i = 3; i < count; i++) pythia.readString(arguments[i]);
  if (!pythia.readString("Print:quiet = on") || !pythia.init()) return 1;
  int good = 0, muons = 0;
  double lost = 0;
  for (int i = 0; i < pythia.mode("Main:numberOfEvents"); i++) {
    if (!pythia.next()) continue;
    good++;
    for (const Pythia8::Particle& particle : pythia.event) {
      if (particle.idAbs() == 13 && particle.statusAbs() == 23) {
        muons++;
        lost += particle.e() - pythia.event[particle.iBotCopyId()].e();
      }
    }
  }
  std::printf("R %d %g\n", good, muons ? lost / muons : 0);
}
