// Runs Pythia from a command file and further settings, and adds nothing of its own, as DelphesPythia8 does.
#include <Pythia8/Pythia.h>
#include <Pythia8Plugins/HepMC3.h>

int main(int count, char** arguments) {
  Pythia8::Pythia pythia;
  Pythia8::Pythia8ToHepMC out(arguments[2]);
  if (!pythia.readFile(arguments[1])) return 1;
  for (int i = 3; i < count; i++) {
    if (!pythia.readString(arguments[i])) return 1;
  }
  if (!pythia.init()) return 1;
  for (int i = 0; i < pythia.mode("Main:numberOfEvents"); i++) {
    if (pythia.next()) out.writeNextEvent(pythia);
  }
}
