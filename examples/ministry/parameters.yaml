people: {rural-poor: 12, rural-other: 9, urban-poor: 5, urban-other: 6}   # millions
eligible: {rural-other: 0, urban-other: 0}
vat_exempt: {c-services: 1}      # food is zero-rated, as it pays no VAT in the SAM and is not exempt
debt: 3600
debt_abroad: 1500
foreign_debt: 2500
public_investment: 250
public_return: 0.2
