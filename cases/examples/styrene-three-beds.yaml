# Three adiabatic beds with reheating. Thermal reactions run beside the catalytic ones,
# diffusivities follow from the pores, and Keq follows from the species' data.
# At 1.25 bar the third bed runs out of pressure.
format: 1
name: Styrene from ethylbenzene in three adiabatic beds
source: Lee and Froment (2008), as transcribed in github.com/bruscalia/styrene

species:
  EB:
    formula: C8H10
    heat-capacity: {polynomial: [-43.1, 0.7072, -4.811e-4, 1.301e-7], unit: J/(mol*K)}
    enthalpy-of-formation: 29.81 kJ/mol
    gibbs-energy-of-formation: 130.7 kJ/mol
    standard-pressure: 1 bar
    diffusion-volume: 131.6 cm^3/mol
  styrene:
    formula: C8H8
    heat-capacity: {polynomial: [-28.25, 0.6159, -4.023e-4, 9.935e-8], unit: J/(mol*K)}
    enthalpy-of-formation: 147.5 kJ/mol
    gibbs-energy-of-formation: 213.9 kJ/mol
    standard-pressure: 1 bar
    diffusion-volume: 127.64 cm^3/mol
  H2:
    heat-capacity: {polynomial: [27.14, 9.274e-3, -1.381e-5, 7.645e-9], unit: J/(mol*K)}
    enthalpy-of-formation: 0 kJ/mol
    gibbs-energy-of-formation: 0 kJ/mol
    standard-pressure: 1 bar
  benzene:
    formula: C6H6
    heat-capacity: {polynomial: [-33.92, 0.4739, -3.017e-4, 7.13e-8], unit: J/(mol*K)}
    enthalpy-of-formation: 82.98 kJ/mol
    diffusion-volume: 90.68 cm^3/mol
  CH4:
    heat-capacity: {polynomial: [19.25, 5.213e-2, 1.197e-5, -1.132e-8], unit: J/(mol*K)}
    enthalpy-of-formation: -74.9 kJ/mol
  toluene:
    formula: C7H8
    heat-capacity: {polynomial: [-24.35, 0.5125, -2.765e-4, 4.911e-8], unit: J/(mol*K)}
    enthalpy-of-formation: 50.03 kJ/mol
    diffusion-volume: 111.14 cm^3/mol
  C2H4:
    heat-capacity: {polynomial: [3.806, 0.1566, -8.348e-5, 1.755e-8], unit: J/(mol*K)}
    enthalpy-of-formation: 52.34 kJ/mol
  H2O:
    heat-capacity: {polynomial: [32.24, 1.924e-3, 1.055e-5, -3.596e-9], unit: J/(mol*K)}
    enthalpy-of-formation: -242.0 kJ/mol

kinetics:
  units: {rate: kmol/(kg*h), pressure: bar, energy: kJ/mol}
  define:
    K_EB: 1.014e-5 * exp(102.22/(R*T))
    K_ST: 2.678e-5 * exp(104.56/(R*T))
    K_H2: 4.519e-7 * exp(117.95/(R*T))
    sites: (1 + K_EB*p(EB) + K_ST*p(styrene) + K_H2*p(H2))^2
    drive: p(EB) - p(styrene) * p(H2) / Keq(dehydrogenation)
  reactions:
    - name: dehydrogenation
      equation: EB <=> styrene + H2
      rate: 4.594e9 * exp(-175.38/(R*T)) * K_EB * drive / sites
    - equation: EB -> benzene + C2H4
      rate: 1.060e15 * exp(-296.29/(R*T)) * K_EB*p(EB) / sites
    - equation: EB + H2 -> toluene + CH4
      rate: 1.246e26 * exp(-474.76/(R*T)) * K_EB*p(EB) * K_H2*p(H2) / sites
    - equation: styrene + 2 H2 -> toluene + CH4
      rate: 8.024e10 * exp(-213.78/(R*T)) * K_ST*p(styrene) * K_H2*p(H2) / sites
    - equation: EB <=> styrene + H2
      rate: 2.2215e16 * exp(-272.23/(R*T)) * drive
      rate-unit: kmol/(m^3*h)
      basis: fluid   # in the voids of the bed and the pores of the pellets
    - equation: EB -> benzene + C2H4
      rate: 2.4217e20 * exp(-352.79/(R*T)) * p(EB)
      rate-unit: kmol/(m^3*h)
      basis: fluid
    - equation: EB + H2 -> toluene + CH4
      rate: 3.8224e17 * exp(-313.06/(R*T)) * p(EB)
      rate-unit: kmol/(m^3*h)
      basis: fluid

pellet:
  shape: sphere
  diameter: 5.5 mm
  density: 2500 kg/m^3
  porosity: 0.4
  tortuosity: 3   # with no pore-diameter, there is no Knudsen diffusion

gas:
  viscosity: 2.6e-5 Pa*s

bed:   # what the three share
  radius: 3.5 m
  density: 1422 kg/m^3
  energy: adiabatic
  pressure-drop: ergun

beds:
  - catalyst-mass: 72950 kg
  - {catalyst-mass: 82020 kg, inlet-temperature: 898.2 K}
  - {catalyst-mass: 78330 kg, inlet-temperature: 897.6 K}

feed:
  temperature: 886 K
  pressure: 1.35 bar
  flows:
    EB: 707 kmol/h
    styrene: 7.104 kmol/h
    benzene: 0.293 kmol/h
    toluene: 4.968 kmol/h
    H2O: 7777 kmol/h
