format: 1
name: nitric-oxide, with illustrative constants
species: {NO: {}, NH3: {}, O2: {}, N2: {}, H2O: {}}
kinetics:
  units: {rate: mol/(m^3*s), concentration: mol/m^3}
  basis: pellet
  define:
    u: (1/623 - 1/T)/R
    th: 3000*exp(-95000*u)*c(NH3)/(1+3000*exp(-95000*u)*c(NH3))
  reactions:
    - {equation: 4 NO + 4 NH3 + O2 -> 4 N2 + 6 H2O, rate: 200*exp(80000*u)*c(NO)*th}
    - {equation: 4 NH3 + 3 O2 -> 2 N2 + 6 H2O, rate: 0.002*exp(140000*u)*th}
pellet: {shape: slab, half-thickness: 0.6 mm, density: 1500 kg/m^3, diffusivity: {NH3: 1.5e-6 m^2/s, default: 1.1e-6 m^2/s}}
film: {mass-transfer: 0.04 m/s}
bed: {diameter: 1 m, length: 1.5 m, porosity: 0.7, energy: isothermal, pressure-drop: none}
feed: {temperature: 623 K, pressure: 1 bar, velocity: 5 m/s, composition: {NO: 0.05 %, NH3: 0.045 %, O2: 4 %, H2O: 8 %, N2: balance}}
