# Hot exhaust meets a cold, insulated converter, and passes unburnt until the first pellets light.
# The pellets' heat capacity and their film for heat are illustrative.
# Try: thiele transient cold-start.yaml --time '120 s' --from-temperature '300 K'
format: 1
name: Cold start of a catalytic converter
source: Kinetics and pellets of Rawlings and Ekerdt, Chemical Reactor Analysis and Design Fundamentals, chapter 7

species:
  CO: {molar-mass: 28.01 g/mol}
  O2: {molar-mass: 32.00 g/mol}
  C3H6: {molar-mass: 42.08 g/mol}
  CO2: {molar-mass: 44.01 g/mol}
  H2O: {molar-mass: 18.02 g/mol}
  N2: {molar-mass: 28.01 g/mol}

kinetics:
  units: {rate: mol/(cm^3*s), concentration: mol/cm^3}
  basis: pellet
  define:
    k1: 7.07e19 * exp(-13108/T)
    k2: 1.47e21 * exp(-15109/T)
    K_CO: 8.099e6 * exp(409/T)
    K_C3H6: 2.579e8 * exp(-191/T)
    inhibition: (1 + K_CO * c(CO) + K_C3H6 * c(C3H6))^2
  reactions:
    - equation: CO + 0.5 O2 -> CO2
      rate: k1 * c(CO) * c(O2) / inhibition
      enthalpy: -67.63 kcal/mol
    - equation: C3H6 + 4.5 O2 -> 3 CO2 + 3 H2O
      rate: k2 * c(C3H6) * c(O2) / inhibition
      enthalpy: -460.4 kcal/mol

pellet:
  shape: sphere
  radius: 0.175 cm
  density: 0.68 g/cm^3
  diffusivity: {O2: 0.0469 cm^2/s, default: 0.0487 cm^2/s}
  heat-capacity: 0.9 kJ/(kg*K)

film:
  mass-transfer: {O2: 4.07 cm/s, default: 3.90 cm/s}
  heat-transfer: 90 W/(m^2*K)

gas:
  heat-capacity: 0.25 cal/(g*K)
  viscosity: 2.8e-4 g/(cm*s)

bed:
  radius: 5 cm
  density: 0.51 g/cm^3
  length: 13 cm
  energy: adiabatic
  pressure-drop: ergun

feed:
  temperature: 550 K
  pressure: 202 kPa
  velocity: 75 cm/s
  composition: {CO: 2 %, O2: 3 %, C3H6: 0.05 %, N2: balance}
