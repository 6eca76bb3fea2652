# An adiabatic bench reactor that runs to equilibrium.
# These gases are built in, so their names give molar masses, heat capacities and enthalpies.
format: 1
name: Methanol synthesis, adiabatic bench reactor
source: Vanden Bussche and Froment (1996), as transcribed in github.com/santiago-salas-v/walas

species: {CO: {}, CO2: {}, H2: {}, H2O: {}, CH3OH: {}, Ar: {}}

kinetics:
  units: {rate: mol/(kg*s), pressure: bar}
  define:
    K1: 10^(3066/T - 10.592)
    Kw: 10^(2073/T - 2.029)
    sites: >
      1 + 3453.38 * p(H2O)/p(H2) + 0.499 * exp(17197/(R*T)) * sqrt(p(H2))
      + 6.62e-11 * exp(124119/(R*T)) * p(H2O)
  reactions:
    - equation: CO2 + 3 H2 <=> CH3OH + H2O
      rate: 1.07 * exp(36696/(R*T)) * (p(CO2)*p(H2) - p(H2O)*p(CH3OH)/(K1*p(H2)^2)) / sites^3
    - equation: CO2 + H2 <=> CO + H2O
      rate: 1.22e10 * exp(-94765/(R*T)) * (p(CO2) - Kw*p(H2O)*p(CO)/p(H2)) / sites

pellet:
  model: ideal
  shape: sphere
  diameter: 0.5 mm
  density: 1775 kg/m^3

bed:
  diameter: 16 mm
  catalyst-mass: 34.8 g
  porosity: 0.5
  energy: adiabatic
  pressure-drop: none

feed:
  temperature: 493.2 K
  pressure: 50 bar
  mass-flow: 2.8e-5 kg/s
  composition: {CO: 4 %, CO2: 3 %, H2: 82 %, Ar: 11 %}

key-reactant: CO2
