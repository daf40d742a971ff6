import {
  ArrayMinSize,
  IsDateString,
  IsEmail,
  IsIn,
  IsInt,
  IsNumber,
  IsPositive,
  IsString,
  IsUrl,
  IsUUID,
  Length,
  Matches,
  Max,
  Min,
  ValidateNested,
} from "class-validator";

export class SignUp {
  @IsEmail() email!: string;
  @IsString() @Length(1, 80) name!: string;
  @IsInt() @Min(18) @Max(120) age!: number;
  @IsUUID() team!: string;
  @IsIn(["free", "pro"]) plan!: string;
}

export class Address {
  @Length(1, 80) city!: string;
  @Matches(/^\d{4}$/) zip!: string;
}

export class Line {
  @Matches(/^[A-Z]+-\d+$/) sku!: string;
  @IsInt() @Min(1) qty!: number;
  @IsNumber({ maxDecimalPlaces: 2 }) @IsPositive() price!: number;
}

export class Order {
  @IsUUID("4") customer!: string;
  @IsDateString() due!: string;
  @IsUrl() callback!: string;
  @ValidateNested() address!: Address;
  @ValidateNested({ each: true }) @ArrayMinSize(1) lines!: Line[];
}

export const signUp = (dto: SignUp) => dto;
export const order = (dto: Order) => dto;
